import { expect, test } from 'vitest';
import { migrate } from '../../../src/infrastructure/postgres/migrate.ts';
import { createDatabase, sql } from '../../support/database.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { times } from '../../support/index.ts';
import { migrationsUpTo } from '../../support/migrations.ts';

const none = { open: 0, in_progress: 0, waiting: 0, resolved: 0, closed: 0 };

test('tickets from before the counts existed open whole, and are counted', async () => {
  const url = await createDatabase();
  await migrate(url, ['platform', 'desk'], migrationsUpTo('desk', 2));
  await sql(
    url,
    `insert into tickets (id, title, description, priority, status, tags, requester_id, requester_name, created_at, updated_at, version, title_key, tag_keys, search_text)
     select gen_random_uuid(), 'Old', '', 'low', status, '["a"]', 'user', 'User', now(), now(), 3, 'old', '{a}', 'oldX'
     from unnest('{open,open,closed}'::ticket_status[]) as status`,
  );

  const { agent } = await bootDesk('postgres', { env: { DATABASE_URL: url } });
  expect(await agent.all('tickets')).toMatchObject(
    times(3, () => ({ title: 'Old', tags: ['a'], version: 3 })),
  );
  expect((await agent.get('summary')).body).toMatchObject({
    byStatus: { ...none, open: 2, closed: 1 },
    unassigned: 2,
  });
});

test('the counts stay exact through racing writes, rollbacks and SQL by hand', async () => {
  const { agent, open, enrol, databaseUrl } = await bootDesk('postgres');
  const summary = async () => (await agent.get('summary')).body;
  await enrol('agent');
  await Promise.all(
    times(40, async (index) => {
      const { path } = await open();
      if (index < 10) await agent.post(`${path}/assign`, { agentId: 'agent' });
      await agent.post(`${path}/wait?dryRun=${index % 2 === 0}`);
    }),
  );
  expect(await summary()).toMatchObject({
    byStatus: { ...none, open: 20, waiting: 20 },
    unassigned: 30,
  });

  await sql(
    databaseUrl,
    `delete from ticket_events; delete from tickets where status = 'open'; update tickets set status = 'closed'`,
  );
  expect(await summary()).toMatchObject({ byStatus: { ...none, closed: 20 }, unassigned: 0 });
  await sql(databaseUrl, 'truncate tickets cascade');
  expect((await summary()).byStatus).toEqual(none);
});
