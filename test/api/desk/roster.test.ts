import { expect, test } from 'vitest';
import { codesOf, onBothStores, placesOf } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

onBothStores('the roster', (store) => {
  test('takes any subject as an id, and is listed by code point', async () => {
    const { agent, enrol } = await bootDesk(store);
    const ids = ['100%', 'Zed', 'a/b c', 'auth0|abc', '\uFF21', '😀'];
    for (const id of ids.toReversed()) {
      const { status, headers } = await enrol(id);
      expect([status, (await agent.get(headers.location)).body.id]).toEqual([201, id]);
    }
    expect((await agent.all('agents?limit=2')).map(({ id }) => id)).toEqual(ids);
    for (const id of ['%00', '%FF'])
      expect(placesOf(await agent.get(`agents/${id}`))).toEqual(['id']);
  });

  test('is read by agents and changed by admins', async () => {
    const { user, agent, admin, enrol } = await bootDesk(store);
    await enrol('a');
    for (const refused of [
      user.get('agents'),
      user.get('agents/a'),
      agent.put('agents/a', { name: 'A' }),
      agent.delete('agents/a'),
    ]) {
      expect((await refused).status).toBe(403);
    }
    expect(codesOf(await enrol('a'))).toEqual(['request.no_change']);
    expect((await admin.delete('agents/a')).status).toBe(204);
    for (const method of ['DELETE', 'GET'])
      expect((await admin.send(method, 'agents/a')).body.code).toBe('agent.not_found');
  });

  test('decides who can be assigned', async () => {
    const { agent, open, enrol } = await bootDesk(store);
    const { path } = await open();
    const assign = (agentId) => agent.post(`${path}/assign`, { agentId });
    await enrol('away', { available: false });

    expect(placesOf(await assign('nobody'))).toEqual(['#/agentId']);
    expect((await assign('away')).body).toMatchObject({
      assignee: { id: 'away' },
      warnings: [{ code: 'agent.unavailable' }],
    });
    expect((await assign('away')).body).toMatchObject({
      version: 2,
      warnings: [{ code: 'request.no_change' }],
    });
    await enrol('away', { name: 'Renamed' });
    expect((await agent.get(path)).body.assignee.name).toBe('Renamed');
    expect((await assign(null)).body).toMatchObject({ version: 4, assignee: null });
  });

  test('assigns only for an agent, at the right version, and not once the ticket is closed', async () => {
    const { user, agent, openIn } = await bootDesk(store);
    const path = `${(await openIn('closed')).path}/assign`;
    const refusals = [[user], [agent], [agent, { 'if-match': '"1"' }]].map(
      async ([caller, headers]) => (await caller.post(path, { agentId: null }, headers)).body.code,
    );
    expect(await Promise.all(refusals)).toEqual([
      'auth.forbidden',
      'ticket.closed',
      'request.version_mismatch',
    ]);
  });

  test('tells just one of several racing requests that it added the agent', async () => {
    const { enrol } = await bootDesk(store);
    const responses = await Promise.all(['A', 'B', 'C', 'D'].map((name) => enrol('new', { name })));
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
  });

  test("unassigns a leaver's unresolved tickets, and a resolved one when it is reopened", async () => {
    const { admin, openIn, enrol } = await bootDesk(store);
    await enrol('leaver');
    const tickets = [await openIn('open'), await openIn('waiting'), await openIn('resolved')];
    for (const { path } of tickets) await admin.post(`${path}/assign`, { agentId: 'leaver' });

    expect((await admin.delete('agents/leaver', { prefer: 'handling=strict' })).status).toBe(422);
    expect(await admin.delete('agents/leaver')).toMatchObject({
      status: 200,
      body: { warnings: [{ code: 'agent.tickets_unassigned', meta: { count: 2 } }] },
    });
    expect(await admin.all('tickets?assignee=leaver')).toMatchObject([{ id: tickets[2].id }]);
    expect((await admin.all(`${tickets[0].path}/events`)).at(-1)).toMatchObject({
      actor: { id: 'admin' },
      changes: [{ field: 'assignee', to: null }],
    });
    expect((await admin.post(`${tickets[2].path}/reopen`)).body.assignee).toBeNull();
  });
});
