import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isRoot } from '../../scripts/embedded-postgres.ts';
import { boot } from '../support/boot.ts';
import { codesOf } from '../support/caller.ts';
import { times } from '../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../support/memos.ts';
import { run } from '../support/program.ts';
import { startReceiver, webhookEnv } from '../support/receiver.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort, startTemporaryPostgres } from '../support/servers.ts';

async function startPgBouncer() {
  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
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
default_pool_size = 3
`,
  });
  chmodSync(folder, 0o755);
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  await run('pgbouncer', [...(isRoot ? ['--user=nobody'] : []), join(folder, 'pgbouncer.ini')], {
    env,
  }).prints(/process up/);
  return `postgres://postgres@127.0.0.1:${port}/postgres`;
}

test('behind PgBouncer in transaction mode, everything works with DATABASE_POOLER', async () => {
  const receiver = await startReceiver();
  const env = {
    ...webhookEnv(receiver),
    DATABASE_URL: await startPgBouncer(),
    DATABASE_POOLER: 'true',
    RATE_LIMIT_STORE: 'postgres',
    DEMO_DATA: 'true',
  };
  const instances = await Promise.all(times(2, () => boot('postgres', { routes, env })));

  await Promise.all(
    times(8, async (client) => {
      for (let index = 0; index < 10; index++) {
        const write = ({ user }) =>
          user.post('memos', { text: 'a' }, { 'idempotency-key': `${client}-${index}` });
        const [first, repeat] = [await write(instances[0]), await write(instances[1])];
        expect([first.status, repeat.body.id, codesOf(repeat)]).toEqual([201, first.body.id, []]);
      }
    }),
  );
  expect(await keptMemos(instances[0])).toHaveLength(80);
  await expect.poll(() => receiver.accepted().length).toBe(80);
});
