import { randomUUID } from 'node:crypto';
import { err, ok, ResultAsync } from 'neverthrow';
import { expect, test } from 'vitest';
import {
  openHousekeeping,
  removeExpiredRecords,
} from '../../../src/application/platform/housekeeping.ts';
import { findCause } from '../../../src/application/shared/thrown.ts';
import { QueryFailed } from '../../../src/infrastructure/postgres/errors.ts';
import { onBothStores, openStorage, times } from '../../support/matrix.ts';
import { memoRow } from '../../support/memo-storage.ts';

const aMemo = (changes) => memoRow(randomUUID(), 'Soon', changes);
const allIn = async (memos) => (await memos.list({ limit: 10 })).items;
const aRecord = (changes) => ({
  callerId: 'a',
  key: 'k',
  fingerprint: 'f',
  answer: '{}',
  expiresAt: new Date(5000),
  ...changes,
});

onBothStores('the unit of work', (kind) => {
  test('commits on Ok, and until then only the transaction sees its writes', async () => {
    const { store } = await openStorage(kind);
    const memo = aMemo();
    const result = await store.transaction(async ({ testMemos }) => {
      await testMemos.add(memo);
      return ok({
        inside: await allIn(testMemos),
        outside: await allIn(store.reads.testMemos),
      });
    });
    expect(result.value).toEqual({ inside: [memo], outside: [] });
    expect(await store.reads.testMemos.find(memo.id)).toEqual(memo);
  });

  test('rolls back additions and removals on Err, and returns the same Err', async () => {
    const { store } = await openStorage(kind);
    const kept = aMemo();
    await store.transaction(async ({ testMemos }) => ok(await testMemos.add(kept)));
    const refusal = err('no');
    const result = await store.transaction(async ({ testMemos }) => {
      await testMemos.add(aMemo());
      await testMemos.remove(kept.id);
      return refusal;
    });
    expect(result).toBe(refusal);
    expect(await allIn(store.reads.testMemos)).toEqual([kept]);
  });

  test('rolls back a throw inside ResultAsync.map, and goes on working', async () => {
    const { store } = await openStorage(kind, { poolSize: 1 });
    const broken = store.transaction(async ({ testMemos }) =>
      ResultAsync.fromSafePromise(testMemos.add(aMemo())).map(() => JSON.parse('{')),
    );
    await expect(broken).rejects.toThrow(SyntaxError);
    expect(
      (await store.transaction(async ({ testMemos }) => ok(await allIn(testMemos)))).value,
    ).toEqual([]);
  });

  test('keeps a prepared statement inside its transaction', async () => {
    const { store } = await openStorage(kind);
    await store.reads.idempotencyKeys.find(aRecord());
    const result = await store.transaction(async ({ idempotencyKeys }) => {
      await idempotencyKeys.add(aRecord());
      return err(await idempotencyKeys.find(aRecord()));
    });
    expect(result.error).toEqual(aRecord());
    expect(await store.reads.idempotencyKeys.find(aRecord())).toBeUndefined();
  });

  test('shares no object with its callers', async () => {
    const { store } = await openStorage(kind);
    const memo = aMemo();
    await store.transaction(async ({ testMemos }) => ok(await testMemos.add(memo)));
    memo.startsAt.setTime(7);
    (await store.reads.testMemos.find(memo.id)).detail = 'changed';
    (await store.reads.testMemos.list({ limit: 1 })).items[0].detail = 'changed';
    expect(await store.reads.testMemos.find(memo.id)).toEqual(aMemo({ id: memo.id }));
  });

  test('fails a write that nobody waited for with its own error, for all racers but one', async () => {
    const { store } = await openStorage(kind);
    const add = ({ idempotencyKeys }) => idempotencyKeys.add(aRecord()).then(ok);
    const results = await Promise.allSettled(times(5, () => store.transaction(add)));
    expect(results.map(({ reason }) => findCause(reason, QueryFailed)?.constraint).sort()).toEqual([
      ...times(4, () => 'idempotency_keys_pkey'),
      undefined,
    ]);
  });

  test('keeps the first and the last moment that may be stored', async () => {
    const { store } = await openStorage(kind);
    const memo = aMemo({
      startsAt: new Date('0001-01-01T00:00:00Z'),
      endsAt: new Date('9999-12-31T23:59:59.999Z'),
    });
    await store.transaction(async ({ testMemos }) => ok(await testMemos.add(memo)));
    expect(await store.reads.testMemos.find(memo.id)).toEqual(memo);
  });

  test('removes expired idempotency keys, and no others', async () => {
    const { store } = await openStorage(kind);
    const [old, fresh] = [
      aRecord({ key: 'old' }),
      aRecord({ key: 'fresh', expiresAt: new Date(5001) }),
    ];
    for (const record of [old, fresh])
      await store.transaction(({ idempotencyKeys }) => idempotencyKeys.add(record).then(ok));
    let time = -3_600_000;
    const sweep = openHousekeeping({ store, now: () => new Date(time) }, [removeExpiredRecords]);
    time = 5000;
    await sweep();
    expect(await store.reads.idempotencyKeys.find(old)).toBeUndefined();
    expect(await store.reads.idempotencyKeys.find(fresh)).toEqual(fresh);
  });
});
