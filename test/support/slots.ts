import { setTimeout as sleep } from 'node:timers/promises';
import { z } from '@hono/zod-openapi';
import { endpoint } from '../../src/api/shared/index.ts';
import { job, useCase } from '../../src/application/shared/index.ts';
import {
  checkVersion,
  defineError,
  defineWarning,
  versionMismatch,
} from '../../src/domain/shared/index.ts';
import { feature } from '../../src/platform/feature.ts';
import { boot } from './boot.ts';
import { sql } from './servers.ts';
import { words } from './memos.ts';

// A feature that checks and then writes, with no lock and no constraint.

const taken = defineError({ ...words, code: 'slot.taken', category: 'conflict' });
const noted = defineWarning({ ...words, code: 'slot.noted', severity: 'info' });

const postgres = ({ query }) => ({
  testSlots: {
    named: async (name) => (await query('select * from slots where name = $1', [name])).rows,
    add: ({ id, name }) => query('insert into slots values ($1, $2, 1)', [id, name]),
    save: ({ id, version }) => query('update slots set version = $2 where id = $1', [id, version]),
  },
});

function memory(session) {
  const table = session.table('slots', ({ name }) => [name]);
  return {
    testSlots: {
      named: async (name) => [...table.under(name)],
      add: async (slot) => table.insert(slot.id, { ...slot, version: 1 }),
      save: async (slot) => table.put(slot.id, slot),
    },
  };
}

const book = useCase(async function* ({ name, pause = 5 }, { store, newId, publish }) {
  yield noted();
  publish({ type: 'slot.booked', data: { name } });
  if ((await store.testSlots.named(name)).length > 0) return taken();
  await sleep(pause);
  await store.testSlots.add({ id: newId(), name });
});

const edit = useCase(async function* ({ name }, { store, expectedVersions }) {
  const [slot] = await store.testSlots.named(name);
  yield* checkVersion(slot.version, expectedVersions);
  await sleep(5);
  await store.testSlots.save({ ...slot, version: slot.version + 1 });
});

const bookLater = job({
  name: 'book-later',
  concurrency: 10,
  useCase: useCase(async function* (input, { transaction }) {
    yield* transaction(book, input);
  }),
});

const hear = job({
  name: 'hear-of-slots',
  on: { pick: ({ data }) => data },
  useCase: useCase(async function* ({ name }, { effects }) {
    yield* effects.diary.note(name);
  }),
});

const post = {
  method: 'post',
  tag: { name: 'Slots', description: 'For tests.' },
  summary: 'Book a slot',
  description: 'Checks, and then writes.',
  body: z.object({ name: z.string(), pause: z.int().optional() }),
  input: ({ body }) => body,
  useCase: book,
  errors: [taken, versionMismatch],
  warnings: [noted],
  response: 'no content',
};

const queue = useCase(async function* (input, { enqueue }) {
  enqueue(bookLater, input);
});

const features = [
  feature({
    serializable: true,
    postgres,
    memory,
    routes: [
      endpoint({ ...post, id: 'bookSlot', path: '/slots' }),
      endpoint({ ...post, id: 'editSlot', path: '/slot-edits', useCase: edit }),
      endpoint({ ...post, id: 'queueSlot', path: '/queued-slots', useCase: queue }),
      endpoint({ ...post, id: 'raceForSlot', path: '/racing-slots', serializable: false }),
    ],
    effects: () => ({ diary: {} }),
    jobs: () => [bookLater, hear],
  }),
];

/** On Postgres, two instances that share nothing but the database. */
export async function bootSlots(store, env) {
  const heard = [];
  const options = { features, ports: { diary: { note: (name) => void heard.push(name) } } };
  const first = await boot(store, { ...options, env });
  const { databaseUrl: DATABASE_URL } = first;
  if (DATABASE_URL)
    await sql(DATABASE_URL, 'create table slots (id uuid primary key, name text, version int)');
  const second = DATABASE_URL
    ? await boot(store, { ...options, env: { ...env, DATABASE_URL } })
    : first;

  /** Sends this many requests at once, and gives the answers and how often each status came. */
  async function atOnce(count, send) {
    const users = Array.from({ length: count }, (_, index) => [first, second][index % 2].user);
    const answers = await Promise.all(users.map(send));
    const statuses = {};
    for (const { status } of answers) statuses[status] = (statuses[status] ?? 0) + 1;
    return { answers, statuses };
  }
  return { ...first, heard, atOnce, named: first.services.store.reads.testSlots.named };
}
