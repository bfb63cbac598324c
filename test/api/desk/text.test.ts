import { expect, test } from 'vitest';
import { codesOf, onBothStores, placesOf } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const find = async (caller, query, field = 'title') =>
  (await caller.all(`tickets?sort=createdAt&${new URLSearchParams(query)}`)).map(
    (ticket) => ticket[field],
  );

/** Each title, the searches that find it, and those that must not. */
const searches = [
  ['Printer jams on tray two', ['tray two ', 'printer tray', ' TWO\u00A0jams'], ['tray three']],
  ['Can’t open the file', ["can't open", 'can’t', 'can`t'], ['cant']],
  ['The "old" VPN - again', ['“old”', 'vpn – again'], []],
  ['Wi‑Fi is ﬂaky… soft\u00ADware', ['wi-fi', 'flaky...', 'software'], []],
  ['Problème de réseau', ['probleme', 'RE\u0301SEAU'], []],
  ['Łódź, Ærø, Straße', ['lodz aero', 'strasse'], []],
  ['Οθόνη', ['οθονη'], []],
  ['Мой экран', ['мой', 'мои\u0306'], ['мои']],
  ['かぎがない', ['かぎ', 'が'], ['かき']],
  ['ｆｕｌｌ ｗｉｄｔｈ', ['full width'], []],
  ['100% a_b', ['0%', 'a_b'], ['1%0', '1_0']],
];

onBothStores('text in the desk', (store) => {
  test('is found by its words, however they were typed or pasted', async () => {
    const { agent, open } = await bootDesk(store);
    for (const [title] of searches) await open({ title });
    for (const [title, found, missed] of searches) {
      for (const q of [title, ...found]) expect(await find(agent, { q }), q).toEqual([title]);
      for (const q of missed) expect(await find(agent, { q }), q).toEqual([]);
    }
  });

  test('may have one word in the title and one in the description, but no word across both', async () => {
    const { agent, open } = await bootDesk(store);
    await open({ title: 'Écran', description: 'noir' });
    expect(await find(agent, { q: 'noir ecran' })).toEqual(['Écran']);
    for (const q of ['ecrannoir', 'ecranXnoir']) expect(await find(agent, { q })).toEqual([]);
  });

  test('is a possible duplicate when only its typography differs', async () => {
    const { user, open } = await bootDesk(store);
    await open({ title: 'Can’t open the café’s file' });
    await open({ title: 'Мой' });
    const warningsFor = async (title) => codesOf(await user.post('tickets?dryRun=true', { title }));
    expect(await warningsFor("can't open the cafe's file")).toEqual(['ticket.possible_duplicate']);
    expect(await warningsFor('Мои')).toEqual([]);
  });

  test.each(['\u200B', '\u2060 \uFEFF', '\u3164'])('of %j alone is blank', async (blank) => {
    const { agent, open } = await bootDesk(store);
    const { path } = await open();
    const answers = [
      await agent.post('tickets', { title: blank, tags: [blank] }),
      await agent.post(`${path}/dismiss`, { note: blank }),
      await agent.post(`${path}/comments`, { body: blank }),
    ];
    expect(answers.flatMap(placesOf)).toEqual(['#/title', '#/tags/0', '#/note', '#/body']);
  });

  test('makes one tag of its spellings', async () => {
    const { agent, open } = await bootDesk(store);
    const { tags, path } = await open({ tags: ['vpn', 'VPN', ' vpn ', 'v\u200Bpn'] });
    expect(tags).toEqual(['vpn']);
    expect((await agent.patch(path, { tags: ['Net ', 'net'] })).body.tags).toEqual(['Net']);
  });
});

onBothStores("a ticket's number", (store) => {
  test('finds it, for whoever may see it', async () => {
    const { agent, stranger, open } = await bootDesk(store);
    for (const title of ['Room 2, door #2', 'Second', 'Third']) await open({ title });
    const numbers = (query, caller = agent) => find(caller, query, 'number');
    expect(await numbers({ q: '#2' })).toEqual([2]);
    expect(await numbers({ number: 2 })).toEqual([2]);
    expect(await numbers({ q: ' 2 ' })).toEqual([1, 2]);
    expect(await numbers({ q: 'door #2' })).toEqual([1]);
    expect(await numbers({ q: '#2', status: 'closed' })).toEqual([]);
    expect(await numbers({ q: '9'.repeat(30) })).toEqual([]);
    expect(await numbers({ q: '2' }, stranger)).toEqual([]);
  });

  test('is not used up by a dry run', async () => {
    const { user, open } = await bootDesk(store);
    await open();
    const items = [{ title: 'Twin' }, { title: 'Twin' }];
    const one = await user.post('tickets?dryRun=true', items[0]);
    const many = await user.post('tickets/bulk?dryRun=true', { items });
    expect(one.body.number).toBe(2);
    expect(many.text).toContain('ticket.possible_duplicate');
    expect(many.text).not.toMatch(/"number":-/);
    expect((await open()).number).toBe(2);
  });
});
