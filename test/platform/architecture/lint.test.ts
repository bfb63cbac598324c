import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

// Type-aware linting reads from disk in CI, unless it is told that the text may change.
const eslint = new ESLint({
  overrideConfig: {
    files: ['src/**'],
    languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
  },
});

/** Lints the code as if it were in this file, which has to exist. */
async function rulesBrokenBy(code, filePath = 'src/application/platform/get-caller.ts') {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const inUseCase = (statement) => `
  ${/\bResult\b/.test(statement) ? `import { Result } from 'neverthrow';` : ''}
  import { requireRole } from '../../domain/shared/actor.ts';
  import { succeed } from '../../domain/shared/outcome.ts';
  import { noChange } from '../../domain/shared/warnings.ts';
  import { useCase, type Context } from '../shared/use-case.ts';

  const warned = succeed({ count: 1 }, [noChange()]);
  const other = useCase(async function* () { return yield* warned; });

  export const example = useCase(async function* (_: undefined, context: Context) {
    const { actor } = context;
    yield* other(undefined, context);
    yield* requireRole(actor, 'user');
    yield noChange({ detail: '' });
    ${statement};
  });`;

const called = 'const outcome = await other(undefined, context)';

test.each([
  `yield* requireRole(actor, 'admin')`,
  `${called}; return outcome.isOk() ? yield* outcome : undefined`,
  `${called}; yield* outcome.isOk() ? outcome.value.warnings : outcome.error.warnings`,
  `${called}; return outcome.mapValue(({ count }) => count)`,
  `return (await other(undefined, context)).andThen(({ value }) => succeed(value.count))`,
  `return (await other(undefined, context)).andTee(({ value }) => value.count)`,
  `yield* (await other(undefined, context))._unsafeUnwrap().warnings`,
])('%s passes', async (statement) => {
  expect(await rulesBrokenBy(inUseCase(statement))).toEqual([]);
});

test.each([
  `requireRole(actor, 'admin')`,
  `void requireRole(actor, 'admin')`,
  `await Promise.resolve(requireRole(actor, 'admin'))`,
  `requireRole(actor, 'admin').map(String)`,
  `noChange({ detail: '' })`,
  `['admin'].map((role) => requireRole(actor, role))`,
  `['admin'].forEach((role) => requireRole(actor, role))`,
  `requireRole(actor, 'admin').isOk()`,
  `return requireRole(actor, 'admin'), 1`,
  `yield* await Promise.resolve(succeed(requireRole(actor, 'admin')))`,
  `await other(undefined, context)`,
])('dropping %s fails', async (statement) => {
  expect(await rulesBrokenBy(inUseCase(statement))).toContain('local/must-use-result');
});

test.each([
  `return (await other(undefined, context)).map(({ value }) => value.count).unwrapOr(0)`,
  `return yield* (await other(undefined, context)).mapErr(() => requireRole(actor, '')._unsafeUnwrapErr())`,
  `return (await other(undefined, context)).andThen(() => requireRole(actor, 'admin')).isOk()`,
  `return (await other(undefined, context)).orElse(() => requireRole(actor, 'admin')).isOk()`,
  `return (await other(undefined, context))._unsafeUnwrap().value`,
  `const { value } = (await other(undefined, context))._unsafeUnwrap(); return value`,
  `return (await other(undefined, context)).asyncMap(async ({ value }) => value).unwrapOr(0)`,
  `return Result.combine([warned, warned]).isOk()`,
  `${called}; return outcome.isOk() ? outcome.value.value : undefined`,
  `${called}; if (outcome.isErr()) return outcome.error.error; const { value } = outcome.value; return value`,
  `return (await other(undefined, context)).match(({ value }) => value, () => 0)`,
  `return (await other(undefined, context)).isOk()`,
  `return [warned].map((outcome) => outcome.isOk() && outcome.value.value)`,
])('losing the warnings in %s fails', async (statement) => {
  expect(await rulesBrokenBy(inUseCase(statement))).toContain('local/keeps-warnings');
});

test.each(['hono', 'drizzle-orm/pg-core', 'pg', 'zod', 'node:fs'])(
  'the inner layers may not import %s',
  async (name) => {
    for (const file of ['src/domain/shared/version.ts', 'src/application/platform/get-caller.ts']) {
      expect(await rulesBrokenBy(`export * from '${name}';`, file)).toContain(
        'no-restricted-imports',
      );
    }
  },
);

const FEATURES = `
  import { endpoint } from './api/shared/index.ts';
  import { job, useCase, type Context, type JobContext } from './application/shared/index.ts';
  import { feature, service } from './platform/feature.ts';

  const idle = useCase(async function* (_: object, context: JobContext) {});
  const unlisted = job({ name: '', useCase: idle }); // jobs-are-listed
  const queuedByAJob = job({ name: '', useCase: idle }); // jobs-are-listed
  const optional = job({ name: '', useCase: idle });
  const made = (name: string) => job({ name, useCase: idle });
  const queuing = job({ name: '', useCase: useCase(async function* (_: object, { transaction }: JobContext) {
    yield* transaction(useCase(async function* (_: number, { enqueue }: Context) { enqueue(queuedByAJob, {}); }), 1);
  }) });

  const queues = useCase(async function* (_: number, { enqueue: later }: Context) { later(unlisted, {}); later(optional, {}); });
  const announce = (context: Context) => context.publish({ type: 'a', data: {} });
  const publishes = useCase(async function* (_: number, context: Context) { announce(context); });
  const nests = useCase(async function* (_: number, context: Context) { yield* queues(1, context); });
  const reads = useCase(async function* (_: number, { store, enqueue }: Context<{ posts: { publish(): void } }>) { store.posts.publish(); });
  const all = { queues, reads };

  const some = { id: '', path: '', tag: { name: '', description: '' }, summary: '', description: '', input: () => 1, errors: [], warnings: [], response: 'no content' } as const;
  const routes = [
    endpoint({ ...some, method: 'get', useCase: queues }), // reads-queue-nothing
    endpoint({ ...some, method: 'get', useCase: publishes }), // reads-queue-nothing
    endpoint({ ...some, method: 'get', useCase: nests }), // reads-queue-nothing
    endpoint({ ...some, method: 'get', useCase: all.queues }), // reads-queue-nothing
    endpoint({ ...some, method: 'post', readOnly: true, useCase: queues }), // reads-queue-nothing
    endpoint({ ...some, method: 'post', before: publishes, useCase: reads }), // reads-queue-nothing
    endpoint({ ...some, method: 'get', useCase: reads }),
    endpoint({ ...some, method: 'get', useCase: all.reads }),
    endpoint({ ...some, method: 'get', readOnly: false, useCase: queues }),
    endpoint({ ...some, method: 'post', useCase: nests }),
  ];
  export default service([
    feature({ routes, jobs: ({ MAIL }: { MAIL?: string }) => (MAIL ? [optional] : []) }),
    feature({ jobs() { return [queuing, ...['a'].map(made)]; } }),
  ]);`;

test(
  'a read that queues and a job that is not listed are reported, on the marked lines alone',
  { timeout: 180_000 },
  async () => {
    const [{ messages }] = await eslint.lintText(FEATURES, { filePath: 'src/features.ts' });
    const said = (rule) => messages.filter(({ ruleId }) => ruleId === `local/${rule}`);
    const marked = (rule) =>
      FEATURES.split('\n').flatMap((line, index) => (line.endsWith(`// ${rule}`) ? index + 1 : []));

    expect(said('reads-queue-nothing').map(({ line }) => line)).toEqual(
      marked('reads-queue-nothing'),
    );
    expect(said('reads-queue-nothing')[0].message).toContain('"later" at src/features.ts:15');
    expect(
      said('jobs-are-listed')
        .map(({ message }) => Number(/features.ts:(\d+)/.exec(message)[1]))
        .sort(),
    ).toEqual(marked('jobs-are-listed'));
  },
);
