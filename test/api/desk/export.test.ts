import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { onBothStores, placesOf } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const rowsOf = ({ bytes }) => parse(bytes, { bom: true, columns: true });
const numbersOf = (rows) => rows.map(({ number }) => Number(number));

onBothStores('the export', (store) => {
  test('has every match that the caller may see, in the order of the list', async () => {
    const { agent, user, stranger, open } = await bootDesk(store);
    const items = Array.from({ length: 70 }, (_, index) => ({
      title: `Item ${index}`,
      priority: index % 7 ? 'low' : 'high',
    }));
    for (let bulk = 0; bulk < 3; bulk++) await user.post('tickets/bulk', { items });
    await open({}, stranger);
    for (const [caller, query, count] of [
      [agent, 'sort=title', 211],
      [agent, 'priority=high&q=item', 30],
      [stranger, 'sort=dueAt', 1],
    ]) {
      const exported = numbersOf(rowsOf(await caller.get(`tickets/export?${query}`)));
      expect(exported).toHaveLength(count);
      expect(exported).toEqual(numbersOf(await caller.all(`tickets?limit=100&${query}`)));
    }
  });

  test('is a file for Excel, with its header even when nothing matches', async () => {
    const { user } = await bootDesk(store);
    const { bytes, headers } = await user.get('tickets/export');
    expect(bytes.toString()).toMatch(/^\uFEFFnumber,title,[^\r\n]+\r\n$/);
    expect(headers['content-type']).toBe('text/csv; charset=utf-8');
    expect(headers['content-disposition']).toBe('attachment; filename=tickets.csv');
    expect(placesOf(await user.get('tickets/export?status=lost'))).toEqual(['status']);
  });

  test('keeps text in its cell, and lets none run as a formula', async () => {
    const { user, open } = await bootDesk(store);
    const formulas = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', '＝1'];
    const texts = ['a,"b";=c', 'one\ntwo\r\nthree\r', 'Проблема 😀'];
    for (const description of [...formulas, ...texts]) await open({ description });
    await open({ title: '=A1', tags: ['=A2', 'b'], dueAt: '2099-01-02T03:04:05Z' });

    const rows = rowsOf(await user.get('tickets/export?sort=createdAt'));
    expect(rows.pop()).toMatchObject({
      title: "'=A1",
      tags: "'=A2, b",
      dueAtUtc: '2099-01-02 03:04:05',
      assignee: '',
    });
    expect(rows.map(({ description }) => description)).toEqual([
      ...formulas.map((text) => `'${text}`),
      ...texts,
    ]);
  });
});
