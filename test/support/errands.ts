import { z } from '@hono/zod-openapi';
import { err } from 'neverthrow';
import { endpoint } from '../../src/api/shared/endpoint.ts';
import { instant } from '../../src/api/shared/fields.ts';
import { defineEvent } from '../../src/application/shared/event.ts';
import { job } from '../../src/application/shared/job.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { defineError, defineWarning } from '../../src/domain/shared/declaration.ts';
import { feature } from '../../src/platform/feature.ts';
import { boot } from './boot.ts';
import { listener } from './listener.ts';
import { keepMemo, words } from './memos.ts';

// A feature with a lookup, an effect and jobs. Each test supplies the other system.

export const refused = defineError({
  ...words,
  code: 'errand.refused',
  category: 'payment_required',
});
export const down = defineError({ ...words, code: 'errand.down', category: 'bad_gateway' });
const doubted = defineWarning({ ...words, code: 'errand.doubted', severity: 'warning' });

const errandMade = defineEvent('errand.made');

const record = useCase(async function* ({ text, failRecord }, context) {
  await keepMemo(`${text} by ${context.actor.name}`, context);
  context.publish({ type: 'errand.done', data: { text } });
  if (failRecord) yield* err(refused({ detail: text }));
});

const run = useCase(async function* (errand, { effects, transaction, jobId }) {
  if (errand.text === 'doubtful') yield doubted({ detail: 'From the job' });
  const result = yield* effects.courier.send(errand, jobId);
  if (errand.record) yield* transaction(record, errand);
  if (errand.smuggle)
    await transaction(
      useCase(async function* () {
        yield* effects.courier.send({ text: 'smuggled' });
      }),
    );
  return { text: result ?? errand.text };
});

const policy = { attempts: 3, backoff: { firstSeconds: 100, maxSeconds: 150 }, useCase: run };
const errand = job({ ...policy, name: 'errand', concurrency: 2 });
const followUp = job({ ...policy, name: 'follow-up', on: errandMade });
const nightly = job({
  ...policy,
  name: 'nightly',
  schedule: { cron: '30 3 * * *', timeZone: 'Asia/Tokyo' },
});

const lookUp = useCase(async function* (input, context) {
  const { lookups } = context;
  if (input.smuggle) await keepMemo('smuggled', context);
  const text = yield* lookups.directory.find(input.text);
  if (text === 'doubtful') yield doubted({ detail: 'From the lookup' });
  return { ...input, text };
});

const make = useCase(async function* ({ at, publish, fail, skip, ...payload }, context) {
  await keepMemo('made', context);
  if (publish) context.publish(errandMade(payload));
  else if (!skip) context.enqueue(errand, payload, { at });
  if (fail) yield* err(refused({ detail: 'As asked' }));
  return { text: 'queued' };
});

const flags = ['publish', 'fail', 'skip', 'record', 'failRecord', 'smuggle'];
const post = {
  method: 'post',
  tag: { name: 'Errands', description: 'For tests.' },
  summary: 'Make an errand',
  description: 'Does as it is told.',
  body: z.object({
    text: z.string(),
    at: instant.optional(),
    ...Object.fromEntries(flags.map((name) => [name, z.boolean().optional()])),
  }),
  input: ({ body }) => body,
  useCase: make,
  errors: [refused, down],
  warnings: [doubted],
  response: { schema: z.object({ text: z.string() }), present: ({ text }) => ({ text }) },
};

const routes = [
  endpoint({ ...post, id: 'queueErrand', path: '/errands' }),
  endpoint({ ...post, id: 'awaitErrand', path: '/awaited-errands', awaits: errand }),
  endpoint({ ...post, id: 'lookUpErrand', path: '/looked-up-errands', before: lookUp }),
  endpoint({
    ...post,
    id: 'previewErrand',
    path: '/errand-previews',
    readOnly: true,
    useCase: lookUp,
  }),
];

const featuresWith = (...jobs) => [
  feature({
    lookups: () => ({ directory: {} }),
    effects: () => ({ courier: {} }),
    jobs: () => jobs,
  }),
];
const features = featuresWith(errand, followUp);

export const withListener = [...features, listener];

/** For a test that sets `now`. On the real clock, the job would come due in some runs only. */
export const withNightly = featuresWith(nightly);

/** Set `other.send` or `other.find` to change how the other system answers. */
export async function bootErrands(store, options) {
  const other = { sent: [], send: () => {}, find: (text) => text };
  const courier = {
    send(payload, jobId) {
      other.sent.push({ ...payload, jobId });
      return other.send(payload);
    },
  };
  const ports = { courier, directory: { find: (text) => other.find(text) }, ...options?.ports };
  const api = await boot(store, { routes, features, ...options, ports });
  async function pass(seconds) {
    api.travel(seconds * 1000);
    await api.runDueJobs();
  }
  return { ...api, other, pass, texts: () => other.sent.map(({ text }) => text) };
}
