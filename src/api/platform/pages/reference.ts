import { createRequire } from 'node:module';
import { html, raw } from 'hono/html';
import { demoAdmin, demoTenant } from '../../../application/shared/seed.ts';
import { content, file, page, PAGE_POLICY, toAsset, type Html } from '../../shared/content.ts';
import { succeed } from '../../../domain/shared/outcome.ts';
import { identity, type ApiVersion } from '../../shared/identity.ts';
import type { Call, Content, Route } from '../../shared/route.ts';
import { openApiDocument } from '../docs/openapi.ts';
import { routesIn, versionsOf } from '../docs/versions.ts';
import { NOTICE_STYLES, noticesOn } from './layout.ts';

const { resolve } = createRequire(import.meta.url);

// A development token dies with the process, so each request that has none gets a new one.
const START_SCRIPT = `const { openapi, tokens } = document.body.dataset;

async function signIn(request) {
  if (!tokens || request.loadSpec || ui.authSelectors.authorized()?.size) return request;
  const org_id = document.getElementById('tenant').value.trim() || undefined;
  const response = await fetch(tokens, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...${JSON.stringify({ sub: demoAdmin.id, name: demoAdmin.name, roles: demoAdmin.roles })}, claims: { org_id } }),
  });
  if (response.ok) request.headers.Authorization = 'Bearer ' + (await response.json()).accessToken;
  return request;
}

const ui = SwaggerUIBundle({
  url: openapi,
  dom_id: '#reference',
  deepLinking: true,
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
  requestInterceptor: signIn,
});`;

// Built on first use, since it would add a tenth of a second to every start.
const documents = new WeakMap<object, Partial<Record<ApiVersion, Promise<Content>>>>();

function documentOf({ routes, exchange: { site } }: Call, version: ApiVersion): Promise<Content> {
  const built = documents.get(routes) ?? {};
  documents.set(routes, built);
  return (built[version] ??= toAsset(
    JSON.stringify(openApiDocument(routesIn(routes, version), site.basePath || '/', version)),
    'application/json',
    'no-cache',
  ));
}

/** Shows the newest version, unless `?version=` names another. */
function referencePage({ request, routes, services }: Call): Html {
  const { site } = services;
  const versions = versionsOf(routes);
  const shown = versions.find((name) => name === request.query('version')) ?? versions.at(-1);
  const links = versions.map((name) =>
    name === shown
      ? html` <strong>${name}</strong>`
      : html` <a href="?version=${name}">${name}</a>`,
  );
  const tokens = services.issueToken ? `${site.basePath}/dev/tokens` : '';
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${identity.title} API reference</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="${site.basePath}/docs/swagger-ui.css" />
        <style>
          ${raw(NOTICE_STYLES)}
        </style>
      </head>
      <body data-openapi="${site.basePath}/openapi/${shown}.json" data-tokens="${tokens}">
        ${versions.length > 1 && html`<div class="swagger-ui"><nav class="wrapper">Version:${links}</nav></div>`}
        ${
          tokens &&
          html`<div class="swagger-ui">
            <p class="wrapper">
              In development, "Try it out" calls as ${demoAdmin.name} of the tenant
              <input id="tenant" aria-label="tenant" type="text" size="12" value="${demoTenant}" />
              unless you authorize in another way.
            </p>
          </div>`
        }
        ${noticesOn(services)}
        <main id="reference"></main>
        <script src="${site.basePath}/docs/swagger-ui-bundle.js"></script>
        <script src="${site.basePath}/docs/start.js"></script>
      </body>
    </html>`;
}

export const documentRoute = (version: ApiVersion): Route => ({
  method: 'get',
  path: `/openapi/${version}.json`,
  access: 'public',
  handle: async (call) => succeed(await documentOf(call, version)),
});

export const referenceRoutes: Route[] = [
  {
    method: 'get',
    path: '/docs',
    access: 'public',
    // Swagger UI styles its icons inline.
    handle: (call) => page(referencePage(call), `${PAGE_POLICY}; style-src 'self' 'unsafe-inline'`),
  },
  {
    method: 'get',
    path: '/docs/start.js',
    access: 'public',
    handle: () => content(START_SCRIPT, 'text/javascript'),
  },
  ...['swagger-ui.css', 'swagger-ui-bundle.js'].map((name): Route => ({
    method: 'get',
    path: `/docs/${name}`,
    access: 'public',
    handle: () => file(resolve(`swagger-ui-dist/${name}`)),
  })),
];
