import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { onBothStores } from '../../support/index.ts';

onBothStores('the desk', (store) => {
  test("adds a comment only at the ticket's version", async () => {
    const { user, open } = await bootDesk(store);
    const path = `${(await open()).path}/comments`;
    const comment = (tag) => user.post(path, { body: tag }, { 'if-match': tag });
    expect((await comment('"2"')).body).toMatchObject({ status: 412, meta: { currentVersion: 1 } });
    await comment('W/"1"');
    expect(await user.all(path)).toMatchObject([{ body: 'W/"1"' }]);
  });

  test('changes the roster only under a precondition that holds', async () => {
    const { admin } = await bootDesk(store);
    const put = (id, name, header) => admin.put(`agents/${id}`, { name }, header);
    const racing = await Promise.all(
      ['A', 'B', 'C'].map((name) => put('x', name, { 'if-none-match': '*' })),
    );
    expect(racing.map(({ status }) => status).sort()).toEqual([201, 412, 412]);
    expect((await put('y', 'Y', { 'if-match': '*' })).status).toBe(412);
    expect((await admin.delete('agents/x', { 'if-match': '"7"' })).status).toBe(412);
    expect(await admin.all('agents')).toEqual([racing.find(({ status }) => status === 201).body]);
    expect((await admin.delete('agents/x', { 'if-match': '*' })).status).toBe(204);
  });

  test('takes nulls, spaces and lists as other clients write them', async () => {
    const { agent, open, openIn, enrol } = await bootDesk(store);
    await enrol('agent');
    const [ticket, closed] = [
      await open({ description: null, tags: null, priority: ' high ' }),
      await openIn('closed'),
      await openIn('waiting'),
    ];
    expect(ticket).toMatchObject({ description: '', tags: [], priority: 'high' });
    await agent.post(`${ticket.path}/assign`, { agentId: ' agent ' });

    const idsIn = ({ body }) => body.items.map(({ id }) => id);
    expect(idsIn(await agent.get('tickets?status[]=open&status[]=closed'))).toEqual([
      closed.id,
      ticket.id,
    ]);
    const filter = { status: ' open ', assignee: ' me ', q: null, sort: null, cursor: null };
    expect(idsIn(await agent.post('tickets/search', filter))).toEqual([ticket.id]);
  });
});
