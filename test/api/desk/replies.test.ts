import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { formWith, onBothStores } from '../../support/index.ts';

onBothStores("a requester's reply", (store) => {
  test('shows in every list until an agent answers in public', async () => {
    const { agent, user, openIn, travel } = await bootDesk(store);
    const { path, id } = await openIn('waiting');
    await openIn('open');
    const read = async () => (await user.get(path)).body;
    const awaiting = async () => [
      (await agent.all('tickets?awaitingReply=true')).map((ticket) => ticket.id),
      (await agent.get('summary')).body.awaitingReply,
    ];
    const before = await read();
    expect([before.awaitingReply, ...(await awaiting())]).toEqual([false, [], 0]);

    travel(1000);
    const { body: reply } = await user.post(`${path}/comments`, { body: 'Here it is' });
    const after = await read();
    expect(after).toEqual({ ...before, awaitingReply: true, updatedAt: reply.createdAt });
    expect(await awaiting()).toEqual([[id], 1]);
    expect((await agent.all('tickets?sort=-updatedAt'))[0].id).toBe(id);
    expect(await agent.all('tickets?awaitingReply=false')).toHaveLength(1);

    travel(1000);
    await agent.post(`${path}/comments`, { body: 'Hm', internal: true });
    expect(await read()).toEqual(after);

    await agent.post(`${path}/start`, { note: 'Thank you' });
    expect([(await read()).awaitingReply, ...(await awaiting())]).toEqual([false, [], 0]);
  });

  test("may be a file alone, which an agent's file does not answer", async () => {
    const { agent, user, openIn } = await bootDesk(store);
    const { path } = await openIn('waiting');
    async function awaitingAfterFileOf(caller) {
      await caller.post(`${path}/attachments`, formWith('a'));
      return (await agent.all('tickets?awaitingReply=true')).length;
    }
    expect(await awaitingAfterFileOf(agent)).toBe(0);
    expect(await awaitingAfterFileOf(user)).toBe(1);
    expect(await awaitingAfterFileOf(agent)).toBe(1);
  });

  test('may be the note of a move, and awaits nothing once the ticket is closed', async () => {
    const { agent, user, openIn } = await bootDesk(store);
    const { path } = await openIn('resolved');
    expect((await user.post(`${path}/reopen`, { note: 'Not yet' })).body.awaitingReply).toBe(true);
    expect((await agent.post(`${path}/resolve`)).body.awaitingReply).toBe(true);
    expect((await user.post(`${path}/close`, { note: 'Thanks' })).body.awaitingReply).toBe(false);
    expect(await agent.all('tickets?awaitingReply=true')).toEqual([]);
  });
});

onBothStores('the marks of change', (store) => {
  test('move for those who can see the change, and for nobody else', async () => {
    const { agent, user, stranger, open, enrol, travel } = await bootDesk(store);
    const { path, id } = await open({ dueAt: new Date(Date.now() + 120_000) });
    const callers = Object.entries({ agent, user, stranger });
    const marks = () =>
      Promise.all(callers.map(async ([, one]) => (await one.get(`changes?ticket=${id}`)).body));
    async function movedBy(change) {
      const before = await marks();
      travel(10);
      await change();
      return (await marks()).flatMap((after, index) =>
        Object.keys(after)
          .filter((part) => after[part] !== before[index][part])
          .map((part) => `${callers[index][0]} ${part}`),
      );
    }
    const everywhere = ['agent tickets', 'agent ticket', 'user tickets', 'user ticket'];
    const comment = (fields) => () => agent.post(`${path}/comments`, { body: 'Hello', ...fields });

    expect((await marks())[2]).toMatchObject({ roster: null, ticket: null });
    expect(await movedBy(() => {})).toEqual([]);
    expect(await movedBy(() => agent.patch(path, { title: 'New' }))).toEqual(everywhere);
    expect(await movedBy(comment())).toEqual(everywhere);
    expect(await movedBy(comment({ internal: true }))).toEqual(['agent ticket']);
    expect(await movedBy(() => user.post(`${path}/attachments`, formWith('a')))).toEqual(
      everywhere,
    );
    expect(await movedBy(() => enrol('new'))).toEqual(['agent roster']);
    expect(await movedBy(() => open({}, stranger))).toEqual(['agent tickets', 'stranger tickets']);
    expect(await movedBy(() => travel(120_000))).toEqual(everywhere);
  });
});
