import { expect, test } from 'vitest';
import { contractOf } from '../support/contract.ts';
import { sql } from '../support/database.ts';
import { memoRoutes } from '../support/memos.ts';
import { WRITES, writeThroughStorm } from '../support/storm.ts';

test('every acknowledged write is there exactly once, and its event is delivered', async () => {
  const { answers, databaseUrl } = await writeThroughStorm({
    entry: 'test/faults/instance.ts',
    check: contractOf(memoRoutes),
    write: (caller, number, headers) => caller.post('memos', { text: String(number) }, headers),
  });

  const rows = await sql(databaseUrl, 'select detail::integer as number, id from notices');
  expect(rows).toHaveLength(WRITES);
  for (const { number, id } of rows) expect(answers.get(number).id).toBe(id);
});
