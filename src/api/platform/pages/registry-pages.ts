import { html } from 'hono/html';
import type { Html } from '../../shared/content.ts';
import type { Services } from '../../shared/services.ts';
import { layout, prose, timeOf } from './layout.ts';
import type { CodeDto } from './registry-dto.ts';

export function indexPage(codes: readonly CodeDto[], services: Services): Html {
  const base = services.site.basePath;
  const table = (kind: CodeDto['kind'], column: string): Html =>
    html`<table>
      <tr>
        <th>Code</th>
        <th class="narrow">${column}</th>
        <th>Title</th>
      </tr>
      ${codes
        .filter((entry) => entry.kind === kind)
        .map(
          ({ code, status, severity, title, enforcedFrom }) =>
            html`<tr>
              <td>
                <a href="${base}/problems/${code}"><code>${code}</code></a>
              </td>
              <td>${status ?? severity}</td>
              <td>
                ${title}${enforcedFrom && html` (a rule from ${timeOf(new Date(enforcedFrom))})`}
              </td>
            </tr>`,
        )}
    </table>`;
  return layout(
    'Problems and warnings',
    services,
    html`<p>
        Every code that this service can send. A problem ends a request. A warning comes with its
        answer.
      </p>
      <h2>Problems</h2>
      ${table('error', 'Status')}
      <h2>Warnings</h2>
      ${table('warning', 'Severity')}`,
  );
}

export function codePage(entry: CodeDto, services: Services): Html {
  const { code, title, status, severity, meaning, fix, members, example, operations } = entry;
  const memberList = members.map(
    ({ name, about }) => html`<li><code>meta.${name}</code>: ${prose(about)}</li>`,
  );
  const operationList = operations.map((name) => html`<li><code>${name}</code></li>`);
  return layout(
    title,
    services,
    html`<p>
        <code>${code}</code> ·
        ${status ? `a problem with status ${status}` : `a warning of severity ${severity}`}
      </p>
      ${entry.enforcedFrom && html`<p class="notice">From ${timeOf(new Date(entry.enforcedFrom))} it refuses the write, whatever is acknowledged.</p>`}
      <h2>What it means</h2>
      <p>${prose(meaning)}</p>
      <h2>How to fix it</h2>
      <p>${prose(fix)}</p>
      <h2>Fields</h2>
      ${
        members.length > 0
          ? html`<ul>
              ${memberList}
            </ul>`
          : html`<p>Only the standard ones.</p>`
      }
      <h2>Example</h2>
      <pre><code>${JSON.stringify(example, null, 2)}</code></pre>
      <h2>Operations that can give it</h2>
      ${
        operations.length > 0
          ? html`<ul>
              ${operationList}
            </ul>`
          : html`<p>No operation in particular.</p>`
      }`,
  );
}
