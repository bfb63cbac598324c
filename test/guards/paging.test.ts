import { expect, test } from 'vitest';
import { limitCapped } from '../../src/domain/shared/warnings.ts';
import { boot } from '../support/boot.ts';
import { codesOf } from '../support/caller.ts';
import { onBothStores } from '../support/matrix.ts';

onBothStores('every list that an admin can read', (store) => {
  test('caps its page, with a warning', async () => {
    const { admin, routes } = await boot(store);
    const lists = routes.filter(
      ({ method, path, operation }) =>
        method === 'get' && !path.includes('{') && operation?.warnings?.includes(limitCapped),
    );
    const responses = await Promise.all(lists.map(({ path }) => admin.get(`${path}?limit=201`)));
    const read = responses.filter(({ status }) => status === 200);
    expect(read).not.toEqual([]);
    for (const response of read) expect(codesOf(response)).toContain(limitCapped.code);
  });
});
