import { expect, test } from 'vitest';
import { codesOf, onBothStores } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

onBothStores('comments and history', (store) => {
  test('a comment is by its caller, reads back, and leaves the version alone', async () => {
    const { user, open } = await bootDesk(store);
    const [ticket, other] = [await open(), await open()];
    const { status, headers, body } = await user.post(`${ticket.path}/comments`, {
      body: ' Hello\n',
    });
    expect([status, body.body, body.author.id]).toEqual([201, ' Hello\n', 'user']);
    expect((await user.get(headers.location)).body).toEqual(body);
    expect((await user.get(`${other.path}/comments/${body.id}`)).body.code).toBe(
      'ticket.comment_not_found',
    );
    expect((await user.get(ticket.path)).body.version).toBe(1);
  });

  test('a requester can neither write an internal note nor find a trace of one', async () => {
    const { user, agent, open } = await bootDesk(store);
    const { path } = await open();
    expect((await user.post(`${path}/comments`, { body: 'Mine', internal: true })).status).toBe(
      403,
    );
    for (const body of ['1', '2', '3'])
      await agent.post(`${path}/comments`, { body, internal: body !== '2' });

    const comments = await agent.all(`${path}/comments?limit=1`);
    expect(comments.map(({ body }) => body)).toEqual(['1', '2', '3']);
    expect((await user.get(`${path}/comments?limit=1`)).body).toEqual({
      items: [comments[1]],
      nextCursor: null,
    });
    expect((await user.get(`${path}/comments/${comments[0].id}`)).status).toBe(404);
    expect((await user.all(`${path}/events`)).map(({ commentId }) => commentId)).toEqual([
      null,
      comments[1].id,
    ]);
    expect(await agent.all(`${path}/events`)).toHaveLength(4);
  });

  test('a page of either is capped', async () => {
    const { user, open } = await bootDesk(store);
    const { path } = await open();
    for (const log of ['comments', 'events'])
      expect(codesOf(await user.get(`${path}/${log}?limit=201`))).toEqual(['request.limit_capped']);
  });

  test('a comment on a closed ticket is kept, with a warning', async () => {
    const { user, openIn } = await bootDesk(store);
    const response = await user.post(`${(await openIn('closed')).path}/comments`, {
      body: 'Thanks',
    });
    expect([response.status, ...codesOf(response)]).toEqual([201, 'ticket.comment_on_closed']);
  });

  test('the history says who changed what, and has nothing of writes that were not kept', async () => {
    const { agent, open, enrol } = await bootDesk(store);
    const { path } = await open({ title: 'Old' });
    await enrol('agent');
    await agent.patch(path, { title: 'New', tags: ['a'], priority: 'medium' });
    await agent.post(`${path}/start`, { note: 'Undone' }, { prefer: 'handling=strict' });
    await agent.post(`${path}/assign`, { agentId: 'agent' });
    await agent.post(`${path}/wait`);

    expect(await agent.all(`${path}/events?limit=3`)).toMatchObject([
      { type: 'ticket.created', actor: { id: 'user' } },
      {
        type: 'ticket.updated',
        actor: { id: 'agent' },
        changes: [
          { field: 'title', from: 'Old', to: 'New' },
          { field: 'tags', from: [], to: ['a'] },
        ],
      },
      {
        type: 'ticket.assigned',
        changes: [{ field: 'assignee', from: null, to: { id: 'agent' } }],
      },
      {
        type: 'ticket.status_changed',
        changes: [{ field: 'status', from: 'open', to: 'waiting' }],
      },
    ]);
  });
});
