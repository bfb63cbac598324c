import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineWarning } from '../../src/domain/shared/declaration.ts';
import { addServiceWarning } from '../../src/infrastructure/telemetry/request-context.ts';
import { boot } from '../support/boot.ts';
import { commandsIn } from '../support/commands.ts';
import { words } from '../support/memos.ts';
import { scratchFolder } from '../support/scratch.ts';

// Fetched on first use, since nothing else needs them.
const TOOLS = ['@hey-api/openapi-ts@0.99.0', 'orval@8.48.0', 'typescript@6.0.3', 'zod@4.6.7'];

const usage = `
  import * as hey from './hey/index.ts';
  import * as orval from './orval.ts';

  // As docs/client.md gives it.
  const hasCode = <W extends { code: string }, const C extends string>(
    warning: W,
    code: C,
  ): warning is Extract<W, { code: C }> => warning.code === code;

  const kind: hey.NoticeKind & orval.NoticeKind = 'maintenance';
  const body = { kind, detail: 'Moving.', startsAt: '2099-01-01T00:00:00Z' };

  export async function withHey(baseUrl: string, auth: string) {
    const { data, error } = await hey.postNotice({ baseUrl, auth, body });
    if (error?.code === 'auth.forbidden') error.meta.role satisfies string | null;
    for (const warning of data?.warnings ?? [])
      if (hasCode(warning, 'service.maintenance')) warning.meta.endsAt satisfies string | null;
    return { error, warnings: data?.warnings, codes: (await hey.listCodes({ baseUrl })).data };
  }

  export async function withOrval(token: string) {
    const posted = await orval.postNotice(body, {}, { headers: { authorization: 'Bearer ' + token } });
    if (posted.status === 409) posted.data.code satisfies 'idempotency.in_progress';
    if (posted.status === 201)
      for (const warning of posted.data.warnings ?? [])
        if (hasCode(warning, 'service.maintenance')) warning.meta.endsAt satisfies string | null;
    // sample:start
    const started = await orval.startTicket('none');
    if (started.status === 409 && started.data.code === 'ticket.invalid_transition')
      started.data.meta.from satisfies orval.TicketStatus;
    // sample:end
    const role = posted.status === 403 ? posted.data.meta.role : undefined;
    return { role, codes: (await orval.listCodes()).data };
  }`;

const addedLater = defineWarning({
  ...words,
  code: 'service.added_later',
  severity: 'warning',
  meta: { left: { about: 'How many.', example: 1 } },
});

function warnAsALaterRelease(_, next) {
  addServiceWarning(addedLater({ meta: { left: 2 } }));
  return next();
}

test('clients from hey-api and orval narrow on codes, and take a warning that was added later', async () => {
  const { url, admin, user } = await boot('memory', { middleware: [warnAsALaterRelease] });
  const input = './openapi.json';
  const plugins = ['@hey-api/client-fetch', 'zod', { name: '@hey-api/sdk', validator: true }];
  const output = { target: 'orval.ts', client: 'fetch', baseUrl: url };
  const folder = scratchFolder({
    'package.json': '{ "type": "module" }',
    [input]: readFileSync('docs/api/openapi.v1.json'),
    'openapi-ts.config.js': `export default ${JSON.stringify({ input, output: 'hey', plugins })}`,
    'orval.config.js': `export default ${JSON.stringify({ api: { input, output } })}`,
    'usage.ts': usage,
  });
  const { succeeds } = commandsIn(folder);
  await succeeds('npm', 'install', '--prefer-offline', '--ignore-scripts', '--no-audit', ...TOOLS);
  await succeeds('npx', 'openapi-ts');
  await succeeds('npx', 'orval');
  const flags = '--strict --noEmit --skipLibCheck --allowImportingTsExtensions'.split(' ');
  await succeeds('npx', 'tsc', ...flags, 'usage.ts');

  const { withHey, withOrval } = await import(join(folder, 'usage.ts'));
  const codes = { items: expect.arrayContaining([expect.objectContaining({ status: 404 })]) };
  expect(await withHey(url, admin.token)).toMatchObject({
    error: undefined,
    warnings: expect.arrayContaining([
      expect.objectContaining({ code: 'service.added_later', meta: { left: 2 } }),
    ]),
    codes,
  });
  expect(await withOrval(user.token)).toMatchObject({ role: 'admin', codes });
});
