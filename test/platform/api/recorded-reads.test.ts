import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { openApiDocument } from '../../../src/api/platform/docs/openapi.ts';
import { endpoint, paged, pagingFields, text } from '../../../src/api/shared/index.ts';
import { job, useCase } from '../../../src/application/shared/index.ts';
import { feature } from '../../../src/platform/feature.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { findLeak } from '../../support/explore/leaks.ts';
import { findRace } from '../../support/explore/races.ts';
import { onBothStores } from '../../support/matrix.ts';
import { bare, keepMemo, keptMemos } from '../../support/memos.ts';
import { missing, noted, planted } from '../../support/planted.ts';
import { expectStoresToAgree } from '../../support/stores-agree/compare.ts';
import { operationsOf } from '../../support/stores-agree/operations.ts';

const tell = job({
  name: 'tell',
  useCase: useCase(async function* (_, { transaction }) {
    yield* transaction(
      useCase(async function* (_, context) {
        await keepMemo('told', context);
      }),
    );
  }),
});

const recorded = (id, response, more) =>
  endpoint({
    ...bare(id),
    readOnly: false,
    useCase: useCase(async function* (_, context) {
      await keepMemo('read', context);
      context.enqueue(tell, {});
      yield noted();
      return { text: 'secret', items: [], next: 1 };
    }),
    warnings: [noted],
    response,
    ...more,
  });

const dto = z.object({ text: z.string() });
const file = (content) => ({
  mediaType: 'text/plain',
  download: () => ({ name: 'a', content: content() }),
});
const chart = recorded('chart', { schema: dto, present: (value) => value, version: () => 1 });
const routes = [
  chart,
  recorded(
    'whole',
    file(() => 'secret'),
  ),
  recorded(
    'streamed',
    file(async function* () {
      yield 'secret';
    }),
  ),
  recorded(
    'sorted',
    paged(dto, (value) => value),
    {
      query: z.object({ ...pagingFields(z.int()), sort: z.enum(['a', 'b']) }),
    },
  ),
];
const features = [feature({ routes, jobs: () => [tell] })];
const env = { RUN_JOBS: 'false' };
const countOf = async (api, text) => (await keptMemos(api)).filter((one) => one === text).length;

onBothStores('a GET with readOnly: false', (store) => {
  test('writes and queues for each answer, however it is asked', async () => {
    const api = await boot(store, { features, env });
    const requests = [
      ['GET', 'chart?dryRun=true'],
      ['HEAD', 'chart?dryRun=true'],
      ['GET', 'whole'],
      ...[
        { 'idempotency-key': 'k' },
        { 'idempotency-key': 'k' },
        { prefer: 'handling=strict' },
        { 'acknowledge-warnings': '' },
        { 'if-none-match': '"1"' },
        { 'if-none-match': '*' },
        { 'if-match': '"9"' },
      ].map((headers) => ['GET', 'chart', undefined, headers]),
    ];
    for (const [before, request] of requests.entries()) {
      const { status } = await api.user.send(...request);
      expect([status, await countOf(api, 'read')], JSON.stringify(request)).toEqual([
        200,
        before + 1,
      ]);
    }
    await api.runDueJobs();
    await expect.poll(() => countOf(api, 'told')).toBe(requests.length);
    expect(codesOf(await api.user.get('chart?dryRun=true'))).toContain('request.unknown_field');
  });

  test('cannot stream, as it would read on after its commit', async () => {
    const api = await boot(store, { features, env });
    const { status, text } = await api.user.get('streamed');
    expect([status, text.includes('secret'), await keptMemos(api)]).toEqual([500, false, []]);
  });
});

test('it refuses a cursor of another sort', async () => {
  const { user } = await boot('memory', { features, env });
  const { nextCursor } = (await user.get('sorted?sort=a')).body;
  const statusFor = async (sort) =>
    (await user.get(`sorted?sort=${sort}&cursor=${nextCursor}`)).status;
  expect([await statusFor('a'), await statusFor('b')]).toEqual([200, 400]);
});

test("OpenAPI, and so the client, offers it none of a write's options", () => {
  const { parameters, responses } = openApiDocument([chart]).paths['/api/v1/chart'].get;
  expect(parameters).toEqual([{ $ref: '#/components/parameters/CorrelationId' }]);
  expect(Object.keys(responses).filter((status) => /409|412/.test(status))).toEqual([]);
});

test('the stores are compared on it, whatever its rate limit', async () => {
  const limited = recorded('chart', 'no content', { rateLimit: { perMinute: 1 } });
  const extras = { features: [feature({ routes: [limited], jobs: () => [tell] })] };
  const own = operationsOf(extras).filter(({ id }) => id === 'chart');
  expect(own).toMatchObject([{ writes: true }]);
  await expectStoresToAgree(own, own, extras);
});

/** Each read of a thing adds one to its count. */
const counted = ({ serializable, leaks }) =>
  planted(
    'create table things (id uuid primary key, owner text, text text, reads int default 0)',
    {
      'POST /planted': {
        body: { text: text({ min: 1, max: 20 }) },
        creates: 'planted',
        rateLimit: { perMinute: 1 },
        run: async ({ text }, { sql, newId, user }) =>
          (
            await sql('insert into things values ($1, $2, $3) returning id', newId(), user, text)
          )[0],
      },
      'GET /planted/{id}': {
        readOnly: false,
        async run({ id }, { sql, user }) {
          const [found] = await sql('select * from things where id = $1', id);
          if (!found || (found.owner !== user && !leaks)) return missing();
          await sql('update things set reads = $2 where id = $1', id, found.reads + 1);
          return found;
        },
      },
    },
    { serializable },
  );

test('a race and a leak in it are found, and its right form passes', async () => {
  const right = counted({ serializable: true });
  expect(await findRace('/planted', counted({}))).toMatch(/Sent at once/);
  expect(await findRace('/planted', right)).toBeUndefined();
  expect(await findLeak('/planted', { by: 'user', ...counted({ leaks: true }) })).toMatch(
    /planted\//,
  );
  expect(await findLeak('/planted', { by: 'user', ...right })).toBeUndefined();
});
