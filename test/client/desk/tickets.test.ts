import { expect, test } from 'vitest';
import { bootClient } from '../support.ts';

test('a write at an old version is refused, with the current one', async () => {
  const { client } = await bootClient();
  const { id, version } = (await client.createTicket({ body: { title: 'A' } })).value.data;
  const edit = (title) => client.editTicket({ params: { id }, body: { title }, version });
  expect((await edit('B')).value.data.version).toBe(2);
  expect((await edit('C')).error).toMatchObject({
    code: 'request.version_mismatch',
    meta: { currentVersion: 2 },
  });
});

test('a list in a query is repeated, and a deprecation is a notice', async () => {
  const { client, reports } = await bootClient();
  const { id } = (await client.createTicket({ body: { title: 'A' } })).value.data;
  await client.setTicketStatus({ params: { id }, body: { status: 'waiting' } });
  const found = async (...status) =>
    (await client.listTickets({ query: { status } })).value.data.items;
  expect(await found('open', 'waiting')).toHaveLength(1);
  expect(await found('open', 'closed')).toEqual([]);
  expect(reports).toMatchObject([{ issues: [{ kind: 'notice', code: 'api.deprecated' }] }]);
});
