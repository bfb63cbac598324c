import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { platformRoutes } from '../../../src/api/platform/routes.ts';
import { folderWithClient } from '../../support/generated-client.ts';
import { keptMemoRoutes } from '../../support/kept-memos.ts';
import { run } from '../../support/program.ts';

// The compiler reports an @ts-expect-error above a line that has no error.
const usage = `
  import { createClient, issuesOf, pages } from './index.ts';
  const client = createClient({ baseUrl: '' });
  const body = { text: '', warn: 'warning' } as const;

  const posted = await client.writeMemo({ body, strict: true, dryRun: true });
  if (posted.isErr()) client.writeMemo({ body, acknowledge: posted.error.warnings });
  client.writeMemo({ body, acknowledge: ['memo.doubted', ...issuesOf(posted)] });
  // @ts-expect-error A warning of another operation.
  client.writeMemo({ body, acknowledge: ['request.limit_capped'] });
  if (posted.isOk()) {
    posted.value.data.text satisfies string;
    for (const warning of posted.value.warnings) {
      if (warning.code === 'request.unknown_field') warning.meta.nearest satisfies string | null;
      // @ts-expect-error A warning of another operation.
      if (warning.code === 'request.limit_capped') break;
    }
  }
  const listed = await client.listMemos();
  if (listed.isErr()) {
    const { error } = listed;
    if (error.code === 'auth.forbidden') error.meta.role satisfies string | null;
    if (error.code === 'client.unknown_problem') error.meta.code satisfies string;
    // @ts-expect-error Not every code has this.
    error.meta.role;
    // @ts-expect-error An error of another operation.
    error.code === 'memo.not_found';
  }
  for await (const page of pages((cursor) => client.listMemos({ query: { cursor } })))
    if (page.isOk()) page.value.data.items[0]?.text satisfies string | undefined;
  (await client.getChangelog()).map(({ data }) => data satisfies string);

  // @ts-expect-error The body is required.
  client.writeMemo();
  // @ts-expect-error No such word.
  client.writeMemo({ body: { ...body, warn: 'party' } });
  // @ts-expect-error A new memo has no version.
  client.writeMemo({ body, version: 1 });
  // @ts-expect-error A read has no dry run.
  client.getCaller({ dryRun: true });
  // @ts-expect-error No such parameter.
  client.listMemos({ query: { limt: 1 } });
  // @ts-expect-error The id is required.
  client.removeMemo({});`;

test('codes narrow, misuse does not compile, and neither does an import of the server', async () => {
  const folder = await folderWithClient([...platformRoutes, ...keptMemoRoutes], {
    'src/client/usage.ts': usage,
    'src/client/to-server.ts': `export * from '../api/shared/identity.ts';`,
    'src/api/shared/identity.ts': readFileSync('src/api/shared/identity.ts'),
  });
  async function errors(...flags) {
    const tsc = run(
      process.execPath,
      [resolve('node_modules/@typescript/native/bin/tsc'), '-p', 'src/client', ...flags],
      { cwd: folder },
    );
    await tsc.exited;
    return tsc.output();
  }

  expect(await errors()).toMatch(/to-server.ts.*(TS6059|TS6307)/);
  expect(await errors('--composite', 'false', '--noEmit', '--rootDir', 'src')).toBe('');
});
