import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../support/program.ts';
import { scratchFolder } from '../../support/scratch.ts';

// The compiler reports an @ts-expect-error above a line that has no error.
const usage = `
  import { createClient, issuesOf, pages } from './index.ts';
  const client = createClient({ baseUrl: '' });
  const body = { kind: 'maintenance', detail: '', startsAt: '' } as const;

  const posted = await client.postNotice({ body, strict: true, dryRun: true });
  if (posted.isErr()) client.postNotice({ body, acknowledge: posted.error.warnings });
  client.postNotice({ body, acknowledge: ['notice.already_ended', ...issuesOf(posted)] });
  // @ts-expect-error A warning of another operation.
  client.postNotice({ body, acknowledge: ['request.limit_capped'] });
  if (posted.isOk()) {
    posted.value.data.active satisfies boolean;
    for (const warning of posted.value.warnings) {
      if (warning.code === 'service.maintenance') warning.meta.endsAt satisfies string | null;
      // @ts-expect-error A warning of another operation.
      if (warning.code === 'request.limit_capped') break;
    }
  } else {
    const { error } = posted;
    if (error.code === 'auth.forbidden') error.meta.role satisfies string | null;
    if (error.code === 'client.unknown_problem') error.meta.code satisfies string;
    // @ts-expect-error Not every code has this.
    error.meta.role;
    // @ts-expect-error An error of another operation.
    error.code === 'notice.not_found';
  }
  for await (const page of pages((cursor) => client.listNotices({ query: { cursor } })))
    if (page.isOk()) page.value.data.items[0]?.detail satisfies string | undefined;
  (await client.getChangelog()).map(({ data }) => data satisfies string);

  // @ts-expect-error The body is required.
  client.postNotice();
  // @ts-expect-error No such kind.
  client.postNotice({ body: { ...body, kind: 'party' } });
  // @ts-expect-error A notice has no version.
  client.postNotice({ body, version: 1 });
  // @ts-expect-error A read has no dry run.
  client.getCaller({ dryRun: true });
  // @ts-expect-error No such parameter.
  client.listNotices({ query: { limt: 1 } });
  // @ts-expect-error The id is required.
  client.getNotice({});`;

test('codes narrow, misuse does not compile, and neither does an import of the server', async () => {
  const folder = scratchFolder({
    'src/client/usage.ts': usage,
    'src/client/to-server.ts': `export * from '../api/shared/identity.ts';`,
  });
  for (const path of ['src', 'tsconfig.base.json', 'package.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  async function errors(...flags) {
    const tsc = run(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), '-p', 'src/client', ...flags],
      { cwd: folder },
    );
    await tsc.exited;
    return tsc.output();
  }

  expect(await errors()).toMatch(/to-server.ts.*(TS6059|TS6307)/);
  expect(await errors('--composite', 'false', '--noEmit', '--rootDir', 'src')).toBe('');
});
