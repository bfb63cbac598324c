import { HTTPException } from 'hono/http-exception';
import { expect, test } from 'vitest';
import { defineError, defineWarning } from '../../../src/domain/shared/declaration.ts';
import { feature } from '../../../src/platform/feature.ts';
import { announce, announcer } from '../../support/announcer.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { memoRoutes as routes, words } from '../../support/memos.ts';

const blocked = defineError({
  ...words,
  code: 'region.blocked',
  category: 'precondition_required',
});
const behind = defineWarning({ ...words, code: 'service.behind', severity: 'info' });

class RegionError extends Error {}

async function guardRegion(c, next) {
  c.header('x-served-from', 'here');
  const region = c.req.header('x-region');
  if (region === 'moon') throw new RegionError();
  if (region === 'crowded') throw new HTTPException(429);
  await next();
}

const state = { isBehind: false, canBeRead: true };

const features = [
  feature({
    middleware: () => [guardRegion],
    translator: {
      codes: [blocked],
      translate: (thrown) =>
        thrown instanceof RegionError ? blocked({ detail: 'Not from there.' }) : undefined,
    },
    serviceWarnings: {
      codes: [behind],
      async read() {
        if (!state.canBeRead) throw new Error('Down');
        return state.isBehind ? [{ warning: behind({ detail: 'An hour behind.' }) }] : [];
      },
    },
  }),
];

test("a feature's middleware can refuse, through its translator, with a documented code", async () => {
  const { user, anonymous } = await boot('memory', { features });
  const from = async (region) => (await user.get('me', { 'x-region': region })).status;
  expect([await from('earth'), await from('moon'), await from('crowded')]).toEqual([200, 428, 429]);
  for (const region of ['earth', 'moon'])
    expect((await user.get('me', { 'x-region': region })).headers['x-served-from']).toBe('here');
  expect((await anonymous.get('/problems/region.blocked')).text).toContain('GET /api/v1/me');
});

test("a feature's service warning is on every response, and stands while it cannot be read", async () => {
  const api = await boot('memory', { routes, features: [announcer, ...features] });
  const { user, services } = api;
  expect(codesOf(await user.get('me'))).toEqual([]);
  state.isBehind = true;
  await expect.poll(async () => codesOf(await user.get('nowhere'))).toEqual(['service.behind']);

  state.canBeRead = false;
  await services.status.refresh();
  await announce(api);
  expect(codesOf(await user.get('me'))).toEqual(['service.announced', 'service.behind']);
});
