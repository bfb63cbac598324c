import { expect, test } from 'vitest';
import { statuses } from '../../../src/domain/desk/ticket.ts';
import { codesOf, onBothStores, placesOf, times } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const past = '2020-01-01T00:00:00.000Z';

onBothStores('a ticket', (store) => {
  test('is opened with defaults, and reads back from its Location', async () => {
    const { user } = await bootDesk(store);
    const { status, headers, body } = await user.post('tickets', { title: '  Printer jam ' });
    expect([status, headers.etag]).toEqual([201, '"1"']);
    expect(body).toMatchObject({
      id: expect.stringMatching(/^.{14}7/),
      number: 1,
      title: 'Printer jam',
      description: '',
      priority: 'medium',
      status: 'open',
      tags: [],
      requester: { id: 'user', name: 'Name of user' },
      assignee: null,
      dueAt: null,
      overdue: false,
      resolvedAt: null,
      version: 1,
    });
    expect((await user.get(headers.location)).body).toEqual(body);
    expect((await user.get(`tickets/${body.id.toUpperCase()}/`)).body).toEqual(body);
  });

  test('keeps its text exactly', async () => {
    const { user, open } = await bootDesk(store);
    const fields = {
      title: '😀'.repeat(200),
      description: ' Cafe\u0301\r\n\t<b>\\u0000 ',
      tags: ['NULL', 'a,b', '{"x"}', '\\', 'A  b'],
    };
    const { path } = await open({
      ...fields,
      priority: 'HIGH',
      dueAt: '2099-01-01T05:30:00+05:30',
    });
    expect((await user.get(path)).body).toMatchObject({
      ...fields,
      priority: 'high',
      dueAt: '2099-01-01T00:00:00.000Z',
    });
  });

  test('is refused with every fault at once', async () => {
    const { user } = await bootDesk(store);
    const bad = {
      title: 'x'.repeat(201),
      description: 'x'.repeat(10_001),
      priority: 'urgent',
      tags: ['', ...times(20, String)],
      dueAt: '03/04/2027',
    };
    expect(placesOf(await user.post('tickets', bad))).toEqual([
      '#/title',
      '#/description',
      '#/priority',
      '#/tags/0',
      '#/tags',
      '#/dueAt',
    ]);
    expect(placesOf(await user.get('tickets/42'))).toEqual(['id']);
  });

  test('does not exist for another requester, on any route', async () => {
    const { stranger, open } = await bootDesk(store);
    const { path } = await open();
    const attempts = [
      ['GET', ''],
      ['PATCH', '', { title: 'x' }],
      ...['start', 'wait', 'resolve', 'reopen', 'close', 'dismiss'].map((command) => [
        'POST',
        `/${command}`,
        { note: 'x' },
      ]),
      ['GET', `/comments/${crypto.randomUUID()}`],
      ['POST', '/assign', { agentId: null }],
      ['PUT', '/status', { status: 'open' }],
      ['POST', '/comments', { body: 'x' }],
      ['GET', '/comments'],
      ['GET', '/events'],
    ];
    for (const [method, suffix, body] of attempts)
      expect((await stranger.send(method, path + suffix, body)).body.code).toBe('ticket.not_found');
    expect(await stranger.all('tickets')).toEqual([]);
  });

  test('warns of an unresolved duplicate that the caller can see', async () => {
    const { user, agent, stranger, open } = await bootDesk(store);
    const first = await open({ title: 'Straße  café' });
    const rehearse = (caller) =>
      caller.post('tickets?dryRun=true', { title: 'STRASSE CAFE\u0301' });

    const [warning] = (await rehearse(user)).body.warnings;
    expect(warning).toMatchObject({
      code: 'ticket.possible_duplicate',
      pointer: '#/title',
      meta: { number: first.number },
    });
    expect((await user.get(new URL(warning.links.api).pathname)).body.id).toBe(first.id);
    expect(codesOf(await rehearse(agent))).toEqual(['ticket.possible_duplicate']);
    expect(codesOf(await rehearse(stranger))).toEqual([]);

    expect(
      codesOf(await user.patch(`${(await open()).path}?dryRun=true`, { title: 'Straße café' })),
    ).toEqual(['ticket.possible_duplicate']);
    await agent.post(`${first.path}/resolve`);
    expect(codesOf(await rehearse(user))).toEqual([]);
  });

  test('that was acknowledged as a duplicate of one ticket is refused as that of another', async () => {
    const { user, agent, open } = await bootDesk(store);
    const first = await open({ title: 'A' });
    await open({ title: 'A' });
    const [{ key }] = (await user.post('tickets?dryRun=true', { title: 'A' })).body.warnings;
    await agent.post(`${first.path}/resolve`);
    expect(
      (await user.post('tickets', { title: 'A' }, { 'acknowledge-warnings': key })).body,
    ).toMatchObject({
      status: 422,
      warnings: [{ meta: { number: 2 } }],
    });
  });

  test('is overdue from its due date until it is resolved', async () => {
    const { agent, open } = await bootDesk(store);
    const ticket = await open({ dueAt: past });
    expect(ticket).toMatchObject({
      overdue: true,
      warnings: [{ code: 'ticket.due_date_in_past', pointer: '#/dueAt' }],
    });
    expect(codesOf(await agent.patch(ticket.path, { dueAt: '2021-01-01T00:00:00Z' }))).toEqual([
      'ticket.due_date_in_past',
    ]);
    expect((await agent.post(`${ticket.path}/resolve`)).body.overdue).toBe(false);
  });

  test('is edited by merge patch: absent stays, and null clears the due date', async () => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open({ description: 'Kept', dueAt: past });
    const edited = await agent.patch(
      path,
      { priority: 'low', dueAt: null },
      { 'content-type': 'application/merge-patch+json' },
    );
    expect(edited).toMatchObject({
      headers: { etag: '"2"' },
      body: { description: 'Kept', priority: 'low', dueAt: null },
    });
    expect((await agent.patch(path, { priority: 'low' })).body).toMatchObject({
      version: 2,
      warnings: [{ code: 'request.no_change', severity: 'info' }],
    });
    expect(placesOf(await agent.patch(path))).toEqual(['#']);
    expect(placesOf(await agent.patch(path, { title: null }))).toEqual(['#/title']);
  });

  test('is edited by its requester only in title and description, and by nobody once closed', async () => {
    const { user, agent, open, openIn } = await bootDesk(store);
    const { path } = await open();
    expect((await user.patch(path, { title: 'New', description: 'New' })).status).toBe(200);
    expect((await user.patch(path, { priority: 'high' })).status).toBe(403);
    expect((await agent.patch((await openIn('closed')).path, { title: 'New' })).body.code).toBe(
      'ticket.closed',
    );
  });

  test('is changed only at a version that If-Match names', async () => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open();
    const edit = (tag) => agent.patch(`${path}?dryRun=true`, { title: 'New' }, { 'if-match': tag });
    for (const tag of ['"1"', '*', '"7", "1"', 'W/"1" , "1"', 'W/"1"'])
      expect((await edit(tag)).status).toBe(200);
    for (const tag of ['"2"', 'W/"2"', '"01"', '"a,b"'])
      expect((await edit(tag)).body).toMatchObject({ status: 412, meta: { currentVersion: 1 } });
    expect((await agent.post(`${path}/start`, undefined, { 'if-match': '"2"' })).status).toBe(412);
  });
});

onBothStores('bulk creation', (store) => {
  const items = [{ title: 'A' }, { title: '', priority: 'urgent' }, { title: 'a', tgas: [] }, null];

  test('keeps the good items, and warns once for each bad one', async () => {
    const { user } = await bootDesk(store);
    const { status, body } = await user.post('tickets/bulk', { items });
    expect([status, ...body.items.map(({ title }) => title)]).toEqual([200, 'A', 'a']);
    expect(body.warnings).toMatchObject([
      {
        code: 'ticket.bulk_item_rejected',
        pointer: '#/items/1',
        meta: { errors: [{ pointer: '#/items/1/title' }, { pointer: '#/items/1/priority' }] },
      },
      { code: 'ticket.bulk_item_rejected', pointer: '#/items/3' },
      { code: 'ticket.possible_duplicate', pointer: '#/items/2/title' },
      { code: 'request.unknown_field', pointer: '#/items/2/tgas' },
    ]);
    expect(await user.all('tickets')).toHaveLength(2);
  });

  test('passes once its warnings are acknowledged, also those about twins in it', async () => {
    const { user } = await bootDesk(store);
    const twins = {
      items: [{ title: 'A', dueAt: past }, { title: 'A' }, { title: 'B' }, { title: 'B' }],
    };
    const keys = (await user.post('tickets/bulk?dryRun=true', twins)).body.warnings.map(
      ({ key }) => key,
    );
    expect(new Set(keys).size).toBe(3);
    expect(
      (await user.post('tickets/bulk', twins, { 'acknowledge-warnings': keys.join() })).status,
    ).toBe(200);
  });

  test('keeps nothing when strict, with no good item, or with too many', async () => {
    const { user } = await bootDesk(store);
    expect((await user.post('tickets/bulk', { items }, { prefer: 'handling=strict' })).status).toBe(
      422,
    );
    expect(placesOf(await user.post('tickets/bulk', { items: [{}, 7] }))).toEqual([
      '#/items/0/title',
      '#/items/1',
    ]);
    for (const count of [0, 101])
      expect(
        placesOf(await user.post('tickets/bulk', { items: times(count, () => items[0]) })),
      ).toEqual(['#/items']);
    expect(await user.all('tickets')).toEqual([]);
  });
});

onBothStores('demo data', (store) => {
  test('has agents, and tickets in every status', async () => {
    const { admin } = await bootDesk(store, { env: { DEMO_DATA: 'true' } });
    expect(new Set((await admin.all('tickets')).map(({ status }) => status))).toEqual(
      new Set(statuses),
    );
    expect(await admin.all('agents')).toHaveLength(3);
  });
});

test('demo data is written once, however many instances start', async () => {
  const { admin, databaseUrl } = await bootDesk('postgres');
  const start = () =>
    bootDesk('postgres', { env: { DEMO_DATA: 'true', DATABASE_URL: databaseUrl } });
  await Promise.all([start(), start()]);
  await start();
  const titles = (await admin.all('tickets')).map(({ title }) => title);
  expect(titles).toHaveLength(11);
});
