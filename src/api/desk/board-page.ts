import { html } from 'hono/html';
import { identity, PAGE_POLICY, type Html, type Site } from '../shared/index.ts';

/** An entry of Vite's manifest. */
export interface Chunk {
  readonly file: string;
  readonly isEntry?: boolean;
  readonly css?: string[];
  readonly assets?: string[];
}

/** The page may call this service and its issuer, and no script may turn text into markup. */
export const boardPolicy = (issuerOrigins: string[] = []): string =>
  `${PAGE_POLICY}; connect-src ${["'self'", ...issuerOrigins].join(' ')}; require-trusted-types-for 'script'`;

const shell = (head: Html[], body: Html): Html =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>${identity.title} desk</title>
        <link rel="icon" href="data:," />
        ${head}
      </head>
      <body>
        ${body}
      </body>
    </html>`;

/** The settings travel in the page, so one build serves every environment. */
export function boardPage({ file, css = [] }: Chunk, { basePath, auth }: Site): Html {
  const settings = {
    title: identity.title,
    basePath,
    oidc: auth && {
      issuer: auth.issuer,
      audience: auth.audience,
      clientId: auth.clientId,
      scope: auth.scope,
    },
  };
  return shell(
    [
      ...css.map((sheet) => html`<link rel="stylesheet" href="${basePath}/${sheet}" />`),
      html`<script type="module" src="${basePath}/${file}"></script>`,
    ],
    html`<div id="board" data-settings="${JSON.stringify(settings)}"></div>
      <noscript>The board needs JavaScript.</noscript>`,
  );
}

export const unbuiltPage = ({ basePath }: Site): Html =>
  shell(
    [],
    html`<main>
      <h1>The board is not built</h1>
      <p>Run <code>npm run build:web</code>, then reload this page.</p>
      <p>The API works without it. See the <a href="${basePath}/docs">reference</a>.</p>
    </main>`,
  );
