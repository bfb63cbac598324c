import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { isRoot } from '../../scripts/embedded-postgres.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort, startTemporaryPostgres } from '../support/servers.ts';

/** `prepare` gets the server's own URL, before the pooler connects to it. */
export async function startPgBouncer(prepare, poolSize = 4) {
  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
  await prepare?.(postgres.url);
  const port = await freePort();
  const folder = scratchFolder({
    'pgbouncer.ini': `
[databases]
postgres = host=127.0.0.1 port=${new URL(postgres.url).port} user=postgres password=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = ${poolSize}
`,
  });
  chmodSync(folder, 0o755);
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  await run('pgbouncer', [...(isRoot ? ['--user=nobody'] : []), join(folder, 'pgbouncer.ini')], {
    env,
  }).prints(/process up/);
  return `postgres://postgres@127.0.0.1:${port}/postgres`;
}
