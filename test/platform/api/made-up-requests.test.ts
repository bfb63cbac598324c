import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { fileRoutes } from '../../support/files.ts';
import { expectStoresToAgree } from '../../support/stores-agree/compare.ts';
import { diceFor } from '../../support/stores-agree/dice.ts';
import { differs, explore } from '../../support/stores-agree/explore.ts';
import { operationsOf } from '../../support/stores-agree/operations.ts';
import { valueFor } from '../../support/stores-agree/values.ts';

const guarded = (id, changes) =>
  endpoint({
    id,
    method: 'post',
    path: `/${id}`,
    tag: { name: 'Files', description: 'For tests.' },
    summary: 'Guarded',
    description: 'Does nothing.',
    input: () => undefined,
    useCase: useCase(async function* () {}),
    errors: [],
    warnings: [],
    response: 'no content',
    ...changes,
  });

test('stores-agree gets through to every kind of endpoint, and names one that it cannot', async () => {
  const routes = [
    // That one breaks off its answer on request.
    ...fileRoutes.filter(({ operation }) => operation.id !== 'streamLines'),
    guarded('audits', { access: { role: 'auditor', scope: 'audits:write' }, firstVersion: 'v2' }),
    guarded('riddles', { body: z.object({ answer: z.string().refine(() => false) }) }),
  ];
  const all = operationsOf({ routes }).filter(({ tag }) => tag === 'Files');
  const { steps, unreached } = await explore({ own: all, all, seed: 9457, extras: { routes } });

  expect(steps.filter(differs)).toEqual([]);
  expect(new Set(unreached.map(({ id }) => id))).toEqual(new Set(['riddles']));
  expect(all.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['/api/v1/files', '/api/v2/images', '/api/v2/audits']),
  );
});

test('stores-agree sends more than a column holds where a number has no maximum, and only there', async () => {
  const context = { dice: await diceFor(9457), seen: { named: () => [] } };
  const largest = (schema) =>
    Math.max(...Array.from({ length: 50 }, () => valueFor(schema, context)));
  expect(largest({ type: 'integer', minimum: 1 })).toBe(2 ** 31);
  expect(largest({ type: 'integer', maximum: 70 })).toBe(70);
  expect(largest({ type: 'integer', exclusiveMaximum: 70 })).toBe(69);
});

async function reportOn(changes) {
  const routes = [guarded('traps', changes)];
  const all = operationsOf({ routes }).filter(({ id }) => id === 'traps');
  return expectStoresToAgree(all, all, { routes }).catch(({ message }) => message);
}

const throwingIf = (isBad) =>
  useCase(async function* (input) {
    if (isBad(input)) throw new Error('Trapped');
  });

test('stores-agree fails on a 500 that both stores give', async () => {
  expect(await reportOn({ method: 'get', useCase: throwingIf(() => true) })).toMatch(
    /^Both stores[^]*\n1\. .*GET \/api\/v1\/traps -> 500\n\n.*Trapped/,
  );
});

test.each([
  ['NUL, deep in any JSON', z.record(z.string(), z.unknown()), (v) => v.a?.b?.[0] === 'a\0'],
  ['half an emoji in a list', z.array(z.object({ a: z.string() })), (v) => v[0]?.a === 'a\ud83d'],
  ['the year 0000', z.iso.date(), (v) => v.startsWith('0000')],
  ['one more than a smallint holds', z.int().min(1).max(99_999), (v) => v === 32_768],
])('stores-agree sends %s', async (_, schema, isBad) => {
  const body = z.object({ field: schema.optional() });
  const useCase = throwingIf(({ field }) => field !== undefined && isBad(field));
  expect(await reportOn({ body, input: (parts) => parts.body, useCase })).toMatch(/Trapped/);
});
