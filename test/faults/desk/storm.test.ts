import { expect, test } from 'vitest';
import { contractOf } from '../../support/contract.ts';
import { sql } from '../../support/database.ts';
import { WRITES, writeThroughStorm } from '../../support/storm.ts';

test('every acknowledged ticket is there exactly once, with its history and its event', async () => {
  const { answers, databaseUrl } = await writeThroughStorm({
    entry: 'src/main.ts',
    check: contractOf(),
    write: (caller, number, headers) => caller.post('tickets', { title: String(number) }, headers),
  });

  const rows = await sql(
    databaseUrl,
    'select title::integer as number, t.id, e.type from tickets t left join ticket_events e on e.ticket_id = t.id',
  );
  expect(rows).toHaveLength(WRITES);
  for (const { number, id, type } of rows)
    expect([answers.get(number).id, type]).toEqual([id, 'ticket.created']);
});
