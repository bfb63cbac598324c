import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { commands } from '../../../src/domain/desk/workflow.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const pick = fc.constantFrom;
const words = fc
  .array(pick('a', 'B', 'ß', 'SS', 'é', 'E\u0301', '%', '_', ' ', '😀', '\uFF21'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join(''));
const fields = fc.record(
  {
    title: words,
    description: words,
    priority: pick('low', 'HIGH', 'critical'),
    tags: fc.array(words, { maxLength: 2 }),
    dueAt: pick(null, '2020-01-01T00:00:00Z', '2099-01-01T00:00:00+02:00'),
  },
  { requiredKeys: ['title'] },
);
const filter = fc.record(
  {
    status: pick('open', 'resolved', 'closed'),
    tag: words,
    q: words,
    assignee: pick('me', 'none', 'other'),
    overdue: fc.boolean(),
  },
  { requiredKeys: [] },
);
const sort = pick('createdAt', '-updatedAt', 'dueAt', '-dueAt', 'priority', 'title', '-title');
const agentId = pick('agent', 'other');

// `TICKET` stands for one of the tickets opened so far.
const write = fc.oneof(
  fc.tuple(pick('POST'), pick('tickets'), fields),
  fc.tuple(pick('PATCH'), pick('TICKET'), fields),
  {
    weight: 3,
    arbitrary: fc.tuple(
      pick('POST'),
      pick(...commands.map((name) => `TICKET/${name}`)),
      pick(undefined, { note: 'Why' }),
    ),
  },
  fc.tuple(pick('POST'), pick('TICKET/assign'), fc.record({ agentId: fc.option(agentId) })),
  fc.tuple(
    pick('POST'),
    pick('TICKET/comments'),
    fc.record({ body: words, internal: fc.boolean() }),
  ),
  fc.tuple(
    pick('PUT'),
    agentId.map((id) => `agents/${id}`),
    fc.record({ name: words, available: fc.boolean() }),
  ),
  fc.tuple(
    pick('DELETE'),
    agentId.map((id) => `agents/${id}`),
    pick(undefined),
  ),
);
const read = fc.oneof(
  fc.tuple(
    pick('POST'),
    pick('tickets/search'),
    fc
      .tuple(fc.oneof(filter, pick({})), sort)
      .map(([found, sort]) => ({ ...found, sort, limit: 5 })),
  ),
  fc.tuple(
    pick('GET'),
    pick('summary', 'agents', 'TICKET', 'TICKET/events', 'TICKET/comments'),
    pick(undefined),
  ),
);
const step = fc.record({
  request: fc.oneof({ weight: 2, arbitrary: write }, read),
  caller: pick('admin', 'admin', 'agent', 'user', 'stranger'),
  ticket: fc.nat(3),
  headers: pick(
    {},
    {},
    {},
    { prefer: 'handling=strict' },
    { 'if-match': '"2"' },
    { 'idempotency-key': 'k' },
  ),
});

/** Plays steps on one store. Ids differ between stores, so each is replaced by its order of appearance. */
async function player(store, clock) {
  const desk = await bootDesk(store, {
    now: () => new Date(clock.now),
    env: { PUBLIC_URL: 'https://desk.example' },
  });
  const tickets = [(await desk.open()).path];
  const ids = new Map();
  const rename = (id) => ids.get(id) ?? ids.set(id, `id ${ids.size}`).get(id);

  return async ({ request: [method, path, body], caller, ticket, headers }) => {
    const target = path.replace('TICKET', tickets.at(-1 - (ticket % tickets.length)));
    const response = await desk[caller].send(method, target, body, {
      ...headers,
      'x-correlation-id': 'same',
    });
    if (path === 'tickets' && response.status === 201) tickets.push(`tickets/${response.body.id}`);
    const answer = {
      status: response.status,
      etag: response.headers.etag,
      body: { ...response.body, traceId: undefined },
    };
    return JSON.parse(JSON.stringify(answer).replace(/[0-9a-f]{8}-[0-9a-f-]{27}/g, rename));
  };
}

test('random sequences of requests get the same answers from both stores', async () => {
  const clock = { now: Date.now() };
  const [memory, postgres] = [await player('memory', clock), await player('postgres', clock)];
  const statuses = new Set();

  // The stores keep their data from one sequence to the next, so a failure cannot be shrunk.
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 30, maxLength: 30 }),
    async (steps) => {
      for (const next of steps) {
        clock.now += next.ticket % 2;
        const expected = await memory(next);
        expect(await postgres(next)).toEqual(expected);
        statuses.add(expected.status);
      }
    },
  );
  await fc.assert(property, { seed: 20_270_304, numRuns: 30, endOnFailure: true });
  expect([...statuses].sort()).toEqual([200, 201, 204, 400, 403, 404, 409, 412, 422]);
});
