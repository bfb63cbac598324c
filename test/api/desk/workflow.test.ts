import { expect, test } from 'vitest';
import { codesOf, onBothStores, placesOf, times } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const statuses = ['open', 'in_progress', 'waiting', 'resolved', 'closed'];
const commands = ['start', 'wait', 'resolve', 'reopen', 'close', 'dismiss'];

onBothStores('the workflow', (store) => {
  test.each(commands)('refuses %s from the wrong status, or at an old version', async (command) => {
    const { agent, openIn } = await bootDesk(store);
    const path = `${(await openIn('closed')).path}/${command}`;
    expect((await agent.post(path, { note: 'Why' })).body).toMatchObject({
      code: 'ticket.invalid_transition',
      meta: { from: 'closed', allowed: [] },
    });
    expect((await agent.post(path, { note: 'Why' }, { 'if-match': '"1"' })).body.meta).toEqual({
      currentVersion: 3,
    });
  });

  test("lists in a ticket's actions exactly what the caller can do", async () => {
    const { agent, user, openIn } = await bootDesk(store);
    const requests = {
      ...Object.fromEntries(commands.map((name) => [name, ['POST', `/${name}`, { note: 'Why' }]])),
      edit: ['PATCH', '', { title: 'New' }],
      assign: ['POST', '/assign', { agentId: null }],
      comment: ['POST', '/comments', { body: 'Hello' }],
    };
    for (const status of statuses) {
      const { path } = await openIn(status);
      for (const caller of [agent, user]) {
        const possible = [];
        for (const [name, [method, suffix, body]] of Object.entries(requests)) {
          const tried = await caller.send(method, `${path}${suffix}?dryRun=true`, body);
          if (tried.status === 200)
            possible.push({ name, method, href: `/api/v1/${path}${suffix}` });
        }
        expect((await caller.get(path)).body.actions).toMatchObject(possible);
      }
    }
  });

  test('lets a requester reopen and close, and nothing else', async () => {
    const { user, open, openIn } = await bootDesk(store);
    const { path } = await open();
    for (const command of ['start', 'wait', 'resolve', 'dismiss'])
      expect((await user.post(`${path}/${command}`, { note: 'Why' })).status).toBe(403);
    expect((await user.post(`${(await openIn('resolved')).path}/reopen`)).body).toMatchObject({
      status: 'open',
      resolvedAt: null,
    });
    expect((await user.post(`${(await openIn('resolved')).path}/close`)).body).toMatchObject({
      status: 'closed',
      resolvedAt: expect.any(String),
    });
  });

  test('needs a note to dismiss, and keeps it as a public comment', async () => {
    const { agent, user, open } = await bootDesk(store);
    const { path } = await open();
    expect(placesOf(await agent.post(`${path}/dismiss`))).toEqual(['#/note']);
    expect((await agent.post(`${path}/dismiss`, { note: 'Not ours' })).body).toMatchObject({
      version: 2,
      resolvedAt: null,
    });
    expect(await user.all(`${path}/comments`)).toMatchObject([
      { body: 'Not ours', author: { id: 'agent' }, internal: false },
    ]);
  });

  test('warns of a start with no assignee, and of a resolution with no public reply by an agent', async () => {
    const { agent, user, open, enrol } = await bootDesk(store);
    const { path } = await open();
    const rehearse = async (command, body) =>
      codesOf(await agent.post(`${path}/${command}?dryRun=true`, body));
    expect(await rehearse('start')).toEqual(['ticket.started_unassigned']);
    await enrol('agent');
    await agent.post(`${path}/assign`, { agentId: 'agent' });
    expect(await rehearse('start')).toEqual([]);

    await user.post(`${path}/comments`, { body: 'Any news?' });
    await agent.post(`${path}/comments`, { body: 'Private', internal: true });
    expect(await rehearse('resolve')).toEqual(['ticket.resolved_without_reply']);
    expect(await rehearse('resolve', { note: 'Done' })).toEqual([]);
  });

  test('still answers to the deprecated status route', async () => {
    const { agent, user, open } = await bootDesk(store);
    const path = `${(await open()).path}/status`;
    expect((await agent.put(path, { status: 'closed' })).body.code).toBe(
      'ticket.invalid_transition',
    );
    expect((await user.put(path, { status: 'waiting' })).status).toBe(403);

    expect((await agent.put(path, { status: 'open' }, { 'if-match': '"9"' })).status).toBe(412);

    const started = await agent.put(path, { status: 'IN_PROGRESS' });
    expect([started.headers.deprecation, started.headers.sunset]).toEqual([
      '@1796083200',
      undefined,
    ]);
    expect(codesOf(started)).toEqual(['api.deprecated', 'ticket.started_unassigned']);
    expect(codesOf(await agent.put(path, { status: 'in_progress' }))).toEqual([
      'api.deprecated',
      'request.no_change',
    ]);
    for (const status of ['waiting', 'resolved', 'open', 'resolved', 'closed'])
      expect((await agent.put(path, { status })).body.status).toBe(status);
  });
});

onBothStores('in a race', (store) => {
  const statusesOf = (responses) => responses.map(({ status }) => status).sort();

  test('one command wins, and one If-Match', async () => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open();
    expect(statusesOf(await Promise.all(times(10, () => agent.post(`${path}/resolve`))))).toEqual([
      200,
      ...times(9, () => 409),
    ]);
    const edits = times(10, (index) =>
      agent.patch(path, { title: `Edit ${index}` }, { 'if-match': '"2"' }),
    );
    expect(statusesOf(await Promise.all(edits))).toEqual([200, ...times(9, () => 412)]);
  });

  test('no edit is lost, and the history is one unbroken chain', async () => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open();
    await Promise.all([
      ...times(10, (index) => agent.patch(path, { title: `Edit ${index}` })),
      agent.patch(path, { priority: 'low' }),
    ]);
    const titles = (await agent.all(`${path}/events`)).flatMap(({ changes }) =>
      changes.filter(({ field }) => field === 'title'),
    );
    expect(titles.slice(1).map(({ from }) => from)).toEqual(
      titles.slice(0, -1).map(({ to }) => to),
    );
    expect((await agent.get(path)).body).toMatchObject({
      version: 12,
      priority: 'low',
      title: titles.at(-1).to,
    });
  });

  test('no unresolved ticket stays with an agent who is being removed', async () => {
    const { admin, open, enrol } = await bootDesk(store);
    for (let round = 0; round < 5; round++) {
      await enrol('leaver');
      const [resolved, ...others] = await Promise.all(times(6, () => open()));
      await admin.post(`${resolved.path}/assign`, { agentId: 'leaver' });
      await admin.post(`${resolved.path}/resolve`);
      const assign = ({ path }) => admin.post(`${path}/assign`, { agentId: 'leaver' });
      await Promise.all([
        ...others.slice(0, round).map(assign),
        admin.post(`${resolved.path}/reopen`),
        admin.delete('agents/leaver'),
        ...others.slice(round).map(assign),
      ]);
      expect(await admin.all('tickets?assignee=leaver')).toEqual([]);
    }
  });

  test('a reader who pages through the history while it grows misses nothing', async () => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open();
    let writing = true;
    const writes = Promise.all(
      times(30, (index) => agent.post(`${path}/comments`, { body: `Comment ${index}` })),
    ).then(() => (writing = false));
    const readings = [];
    while (writing) readings.push(await agent.all(`${path}/events?limit=5`));
    await writes;
    const whole = await agent.all(`${path}/events`);
    for (const reading of readings) expect(reading).toEqual(whole.slice(0, reading.length));
  });
});
