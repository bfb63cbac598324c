import { expect, test } from 'vitest';
import { onBothStores, placesOf } from '../../support/index.ts';
import { createDatabase } from '../../support/database.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const titlesOf = (tickets) => tickets.map(({ title }) => title);
const cursorOf = (content) => Buffer.from(JSON.stringify(content)).toString('base64url');

async function expectEverySortToPage(store, env) {
  const frozen = new Date();
  const { agent } = await bootDesk(store, { env, now: () => frozen });
  const [early, late] = ['0001-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'];
  const items = [
    { title: 'b', priority: 'high', dueAt: late },
    { title: '😀', priority: 'low' },
    { title: 'Éa', priority: 'critical', dueAt: early },
    { title: 'B', priority: 'low' },
    { title: '\uFF21', priority: 'high', dueAt: early },
    { title: 'a', priority: 'medium' },
    { title: 'Z', priority: 'low', dueAt: late },
  ];
  await agent.post('tickets/bulk', { items });
  const numbers = {
    createdAt: [1, 2, 3, 4, 5, 6, 7],
    updatedAt: [1, 2, 3, 4, 5, 6, 7],
    dueAt: [3, 5, 1, 7, 2, 4, 6],
    priority: [2, 4, 7, 6, 1, 5, 3],
    title: [6, 1, 4, 7, 3, 5, 2],
  };
  for (const [field, ascending] of Object.entries(numbers)) {
    const list = async (sort) =>
      (await agent.all(`tickets?limit=1&sort=${sort}`)).map(({ number }) => number);
    expect(await list(field), field).toEqual(ascending);
    expect(await list(`-${field}`), field).toEqual(ascending.toReversed());
  }
  expect(titlesOf(await agent.all('tickets?q=éA'))).toEqual(['Éa']);
}

onBothStores('a search', (store) => {
  test('pages through rows of one millisecond exactly once, in every order', () =>
    expectEverySortToPage(store));

  test('filters, the same by query and by body', async () => {
    const { agent, openIn, enrol } = await bootDesk(store);
    const a = await openIn('open', {
      title: 'A',
      priority: 'high',
      tags: ['Net', 'vpn'],
      dueAt: '2020-01-01T00:00:00Z',
    });
    await openIn('waiting', { title: 'B', tags: ['vpn'] });
    await openIn('resolved', { title: 'C', priority: 'low', dueAt: '2020-01-01T00:00:00Z' });
    await enrol('agent');
    await agent.post(`${a.path}/assign`, { agentId: 'agent' });

    const found = {
      'q=&status=&limit=': 'CBA',
      'status=open': 'A',
      'status=OPEN,waiting&status=closed': 'BA',
      'priority=low&priority=high&sort=TITLE': 'AC',
      'tag=net,other': 'A',
      'tag=vpn&status=waiting': 'B',
      'assignee=me': 'A',
      'assignee=agent': 'A',
      'assignee=none': 'CB',
      'overdue=true': 'A',
      'overdue=false': 'CB',
    };
    for (const [query, titles] of Object.entries(found))
      expect(titlesOf(await agent.all(`tickets?${query}`)).join(''), query).toBe(titles);
    const filter = { status: ['open', 'waiting'], tag: 'vpn', overdue: false, limit: 5 };
    expect(titlesOf((await agent.post('tickets/search', filter)).body.items)).toEqual(['B']);
  });

  test('finds a tag in the nearest rows and far behind them', async () => {
    const { agent, open } = await bootDesk(store);
    const openTagged = (...titles) =>
      agent.post('tickets/bulk', { items: titles.map((title) => ({ title, tags: ['rare'] })) });
    await openTagged('A', 'B');
    await agent.post('tickets/bulk', { items: Array(100).fill({ title: 'Between' }) });
    await open({ title: 'Not medium', tags: ['rare'], priority: 'low' });
    await openTagged('C', 'D');
    const list = async (sort) =>
      titlesOf(await agent.all(`tickets?tag=rare&priority=medium&limit=1&sort=${sort}`)).join('');
    expect([await list('-createdAt'), await list('dueAt')]).toEqual(['DCBA', 'ABCD']);
  });

  test('takes text literally, in any letter case and normal form', async () => {
    const { agent, open } = await bootDesk(store);
    for (const title of ['100% done', '1000 done', 'a_b', 'axb', 'C:\\temp']) await open({ title });
    await open({ title: 'Street', description: 'Große Straße, Café' });

    const found = {
      '100%': ['100% done'],
      a_b: ['a_b'],
      '\\': ['C:\\temp'],
      'STRASSE, CAFE\u0301': ['Street'],
      streetxgro: [],
      streetgro: [],
    };
    for (const [q, titles] of Object.entries(found))
      expect(titlesOf(await agent.all(`tickets?q=${encodeURIComponent(q)}`)), q).toEqual(titles);
    expect(titlesOf(await agent.all('tickets?q=100%'))).toEqual(['100% done']);
  });

  test('refuses text that cannot be stored, and a cursor that is not its own', async () => {
    const { agent } = await bootDesk(store);
    for (const q of ['a%00b', '%ED%A0%BD'])
      expect(placesOf(await agent.get(`tickets?q=${q}`))).toEqual(['q']);
    expect(placesOf(await agent.post('tickets/search', '{"q":"\\ud83d"}'))).toEqual(['#/q']);
    for (const content of [
      ['title', 'a\0', 1],
      ['title', '\ud83d', 1],
      ['title', 5, 1],
      ['title', 'a', 1e30],
      ['dueAt', 0, 1],
      null,
    ]) {
      expect(placesOf(await agent.get(`tickets?sort=title&cursor=${cursorOf(content)}`))).toEqual([
        'cursor',
      ]);
    }
  });

  test('gives 25 unless asked, and at most 200', async () => {
    const { agent } = await bootDesk(store);
    for (const count of [100, 100, 1])
      await agent.post('tickets/bulk', { items: Array(count).fill({ title: 'Same' }) });
    expect((await agent.get('tickets')).body.items).toHaveLength(25);
    const { items, warnings } = (await agent.get('tickets?limit=201')).body;
    expect([items.length, warnings]).toMatchObject([
      200,
      [{ code: 'request.limit_capped', parameter: 'limit' }],
    ]);
    expect((await agent.post('tickets/search', { limit: 201 })).body.warnings).toMatchObject([
      { pointer: '#/limit' },
    ]);
  });
});

test("a database's own locale changes neither order nor matches", async () => {
  await expectEverySortToPage('postgres', {
    DATABASE_URL: await createDatabase(`template template0 locale_provider icu icu_locale 'tr'`),
  });
});

onBothStores('the summary', (store) => {
  test('counts what the caller can see', async () => {
    const desk = await bootDesk(store);
    await desk.openIn('closed');
    desk.travel(8 * 24 * 3_600_000);
    const [agent, user] = [await desk.signIn('agent', ['agent']), await desk.signIn('user')];
    await desk.open({ dueAt: '2020-01-01T00:00:00Z' }, user);
    await agent.post(`${(await desk.open({}, agent)).path}/resolve`);

    const byStatus = { open: 1, in_progress: 0, waiting: 0, resolved: 1, closed: 1 };
    expect((await agent.get('summary')).body).toEqual({
      byStatus,
      overdue: 1,
      unassigned: 1,
      awaitingReply: 0,
      resolvedLast7Days: 1,
    });
    expect((await user.get('summary')).body).toEqual({
      byStatus: { ...byStatus, resolved: 0 },
      overdue: 1,
      unassigned: 1,
      awaitingReply: 0,
      resolvedLast7Days: 0,
    });
  });
});
