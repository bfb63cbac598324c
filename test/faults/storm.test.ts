import { expect, test } from 'vitest';
import { sql } from '../support/database.ts';
import { WRITES, writeThroughStorm } from './storm.ts';

/** The writes take turns among these. Each has its number as its text, and `kept` finds them. */
const kinds = [
  { path: 'memos', member: 'text', kept: 'select detail as text, id from notices' },
  // sample:start
  {
    path: 'tickets',
    member: 'title',
    kept: 'select title as text, t.id from tickets t join ticket_events e on e.ticket_id = t.id',
  },
  // sample:end
];

test('every acknowledged write is there exactly once, and its event is delivered', async () => {
  const { answers, databaseUrl } = await writeThroughStorm((caller, number, headers) => {
    const { path, member } = kinds[number % kinds.length];
    return caller.post(path, { [member]: String(number) }, headers);
  });

  const rows = await sql(databaseUrl, kinds.map(({ kept }) => kept).join(' union all '));
  expect(rows).toHaveLength(WRITES);
  expect(new Map(rows.map(({ text, id }) => [Number(text), id]))).toEqual(
    new Map([...answers].map(([number, { id }]) => [number, id])),
  );
});
