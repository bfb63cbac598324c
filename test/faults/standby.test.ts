import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { boot } from '../support/boot.ts';
import { keptMemos, memoRoutes as routes } from '../support/memos.ts';
import { sql, startTemporaryPostgres } from '../support/servers.ts';

test('on a database that has become a standby, the service reads and is not ready until a promotion', async () => {
  const postgres = await startTemporaryPostgres(['fsync=off']);
  onTestFinished(postgres.remove);
  const api = await boot('postgres', { routes, env: { DATABASE_URL: postgres.url } });
  const statuses = async (text) => [
    (await api.anonymous.get('/health/ready')).status,
    (await api.user.post('memos', { text })).status,
  ];
  expect(await statuses('before')).toEqual([200, 201]);

  const [{ data_directory: data }] = await sql(postgres.url, 'show data_directory');
  await postgres.stop();
  writeFileSync(join(data, 'standby.signal'), '');
  const promoted = postgres.start(); // It is ready only when it takes writes.
  await expect.poll(() => keptMemos(api)).toEqual(['before']);
  expect(await statuses('meanwhile')).toEqual([503, 503]);

  await sql(postgres.url, 'select pg_promote()');
  await promoted;
  expect(await statuses('after')).toEqual([200, 201]);
});
