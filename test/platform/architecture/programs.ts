// Small programs for the compiler: a use case with these steps, served by an endpoint with these parts.

const PRELUDE = `
  import { z } from '@hono/zod-openapi';
  import { err, ok, Result } from 'neverthrow';
  import { job } from '../application/shared/job.ts';
  import { inField, recover } from '../application/shared/steps.ts';
  import { useCase, type Context, type JobContext, type LookupContext } from '../application/shared/use-case.ts';
  import { requireRole, type UserId } from '../domain/shared/actor.ts';
  import { defineError, type Failure, type Occurrence } from '../domain/shared/declaration.ts';
  import { forbidden, invalidInput, versionMismatch, type Forbidden } from '../domain/shared/errors.ts';
  import type { Checked } from '../domain/shared/id.ts';
  import { combine, fail, succeed, unwrap } from '../domain/shared/outcome.ts';
  import { limitCapped, noChange } from '../domain/shared/warnings.ts';
  import { endpoint } from './shared/endpoint.ts';
  import { id } from './shared/fields.ts';

  type MemoId = Checked<'MemoId'>;
  interface Ports { bank: { call(): Promise<Result<number, Forbidden>> } }
  const other = useCase(async function* (sum: number, { actor }: Context) {
    yield* requireRole(actor, 'admin');
    yield noChange();
    return { sum };
  });
  const plain = useCase(async function* (_: unknown, context: Context) { return { sum: 1 }; });
  const later = job({ name: '', useCase: useCase(async function* (_: { id: MemoId }, c: JobContext) {}) });
  const sized = defineError({
    ...invalidInput, code: 'a.b',
    meta: { size: { about: '', example: 'small', oneOf: ['small', 'large'] }, count: { about: '', example: 1, integer: true } },
  });`;

function program(steps, { context = 'Context', input = 'MemoId', ...changes } = {}) {
  const parts = {
    method: `'post'`,
    params: 'z.object({ id: id<MemoId>(), user: id<UserId>() })',
    input: changes.given ?? '({ params }) => params.id',
    useCase: 'run',
    errors: '[forbidden]',
    warnings: '[noChange]',
    response:
      '{ schema: z.object({ total: z.number() }), present: (value) => ({ total: value.sum }) }',
    ...changes,
    given: undefined,
  };
  const fields = Object.entries(parts).flatMap(([name, code]) => (code ? `${name}: ${code},` : []));
  return `${PRELUDE}
    const run = useCase(async function* (input: ${input}, context: ${context}) { ${steps} });
    endpoint({ id: '', path: '', tag: { name: '', description: '' }, summary: '', description: '', ${fields.join('\n')} });`;
}

const usual = 'return yield* other(1, context);';
const silent = { warnings: '[]', response: `'no content'` };
const harmless = { ...silent, errors: '[]' };
const lookUp = [
  'return { sum: yield* context.lookups.bank.call() };',
  { context: 'LookupContext<unknown, Ports>', warnings: '[]' },
];
const effect = [
  'return { sum: yield* context.effects.bank.call() };',
  { context: 'JobContext<unknown, Ports>', warnings: '[]' },
];
const using = ([steps, parts], more) => program(steps, { ...parts, ...more });
const before = { before: 'run', useCase: 'plain' };
const awaited = {
  input: '{ id: string }',
  useCase: 'plain',
  awaits: `job({ name: '', useCase: run })`,
};
const inline = {
  useCase: `useCase(async function* (_: MemoId, context: Context) { ${usual} })`,
};

export const correct = {
  usual: program(usual),
  'released-spellings': program(`
    const made = (await other(1, context)).map(({ value, warnings }) => ({ value, warnings: warnings.map((w) => ({ ...w, field: ['a'] })) }));
    if (input === '') return yield* err(forbidden({ detail: forbidden.example, meta: { role: null } }));
    yield* await Promise.resolve([noChange({ detail: '' })]);
    return yield* unwrap(made);`),
  'awaited-without-unwrap': program('return yield* await other(1, context);'),
  'returned-use-case': program('return other(1, context);'),
  'returned-result': program(`return requireRole(context.actor, 'boss');`, silent),
  'returned-error': program(
    `if (input === '') return forbidden({ meta: { role: null } }); yield noChange(); return { sum: 1 };`,
  ),
  combinators: program(
    `return combine([succeed(1, [noChange()])]).chain(([sum = 0]) => sum ? succeed(sum) : fail(forbidden({ meta: { role: null } }))).mapValue((sum) => ({ sum }));`,
  ),
  'as-a-result': program(
    `const found = await other(1, context);
    const sum: number = found.map(({ value }) => value.sum).unwrapOr(0);
    const three: Result<number, { error: Forbidden }> = found.andThen(() => ok(3));
    const all: Result<{ value: { sum: number } }[], { error: Forbidden }> = Result.combine([found].slice());
    const whole: Result<{ value: { sum: number } }, { error: Forbidden }> = found;
    const { enqueue, ...byHand } = context;
    const kept = (await other(sum, byHand)).andTee(() => 1).orElse(() => found);
    yield* unwrap(ok({ value: 1, warnings: [] }));
    (yield* found.mapErr(({ error }) => error)) satisfies { sum: number };
    return yield* kept.andThrough(() => succeed(1));`,
  ),
  'written-by-hand': program(usual, {
    useCase: `async (_: MemoId, context: Context) => ok({ value: { sum: 1 }, warnings: [noChange()] })`,
    errors: '[]',
  }),
  'succeeding-by-hand': program(usual, {
    useCase: 'async () => succeed({ sum: 1 })',
    errors: '[]',
    warnings: '[]',
  }),
  'two-errors-in-andThen': program(
    `return succeed(1).andThen(({ value }) => value > 1 ? fail(invalidInput()) : value ? fail(forbidden({ meta: { role: null } })) : succeed({ sum: 1 }));`,
    { errors: '[forbidden, invalidInput]', warnings: '[]' },
  ),
  recovered: program(
    `return yield* recover(other(1, context), forbidden, ({ meta }) => ({ sum: meta.role?.length ?? 0 }));`,
    { errors: '[]' },
  ),
  replaced: program(
    `return yield* inField(['a'], recover(other(1, context), forbidden, () => invalidInput()));`,
    { errors: '[invalidInput]' },
  ),
  'outcome-in-field': program(`return yield* inField(['a'], await other(1, context));`),
  'outcome-recovered': program(
    `return yield* recover(await other(1, context), forbidden, () => ({ sum: 0 }));`,
    { errors: '[]' },
  ),
  'outcome-in-own-helper': program(
    `function* all<S, T>(steps: Iterable<S, T>) { return yield* steps; }
    return yield* all(await other(1, context));`,
  ),
  'typed-meta': program(
    `sized({ meta: { size: 'large', count: 2 } }).meta.size satisfies 'small' | 'large';`,
    harmless,
  ),
  'new-id-in-payload': program('context.enqueue(later, { id: context.newId() });', harmless),
  keys: program(
    `const { enqueue, cancel } = context;
    enqueue(later, { id: input }, { key: input, at: context.now() });
    cancel(later, input);
    context.cancel(later, input);`,
    harmless,
  ),
  'contexts-by-hand': program(
    `const { cancel, ...released } = context;
    const typed: Context = released;
    const mocked: Context = { ...released, cancel: () => undefined };
    const ofJob = ({ signal, ...rest }: JobContext): JobContext[] => [rest, { ...rest, signal: AbortSignal.abort() }];
    const heeds = ({ signal }: JobContext) => signal.aborted || fetch('', { signal });
    return yield* other(1, released);`,
  ),
  inline: program(usual, inline),
  'lookup-in-read': using(lookUp, { method: `'get'` }),
  'get-that-writes': program(usual, {
    method: `'get'`,
    readOnly: 'false',
    rateLimit: '{ perMinute: 1 }',
  }),
  'lookup-in-search': using(lookUp, { readOnly: 'true' }),
  'before-that-narrows': program('return 1;', {
    input: '{ id: string; user: string }',
    given: '({ params }) => params',
    before: 'run',
    useCase: 'other',
  }),
  'lookup-before': using(lookUp, before),
  awaited: using(effect, awaited),
};

const json = (schema, present) => ({ response: `{ schema: ${schema}, present: ${present} }` });
const total = 'z.object({ total: z.number() })';

/** Each with what the compiler must say. */
export const mistaken = {
  'lookup-in-get-that-writes': [
    using(lookUp, { method: `'get'`, readOnly: 'false' }),
    /move the lookup to before/,
  ],
  'undeclared-error': [
    program(usual, { errors: '[]' }),
    /notDeclared: "auth.forbidden"; cure: "add it to errors"/,
  ],
  'undeclared-warning': [program(usual, { warnings: '[]' }), /notDeclared: "request.no_change"/],
  'impossible-error': [
    program(usual, { errors: '[forbidden, versionMismatch]' }),
    /cannotOccur: "request.version_mismatch"; cure: "take it out/,
  ],
  'impossible-warning': [
    program(usual, { warnings: '[noChange, limitCapped]' }),
    /cannotOccur: "request.limit_capped"/,
  ],
  'undeclared-inline': [
    program(usual, { ...inline, errors: '[]' }),
    /notDeclared: "auth.forbidden"/,
  ],
  'returned-result': [
    program(`return requireRole(context.actor, 'boss');`, harmless),
    /notDeclared: "auth.forbidden"/,
  ],
  'returned-outcome': [
    program('return other(1, context);', silent),
    /notDeclared: "request.no_change"/,
  ],
  'returned-results': [
    program(`return ['a'].map((role) => requireRole(context.actor, role));`, harmless),
    /nobody would see/,
  ],
  'returned-inside': [
    program(`return { checks: { boss: requireRole(context.actor, 'boss') } };`, harmless),
    /nobody would see/,
  ],
  'returned-warning': [
    program('return noChange();', { ...harmless, useCase: 'plain' }),
    /write yield, not return/,
  ],
  'returned-steps': [
    program('return unwrap(await other(1, context));', harmless),
    /write return yield\*/,
  ],
  'returned-declaration': [program('return invalidInput;', harmless), /Call the declaration/],
  'yielded-error': [
    program('yield invalidInput();', { ...silent, errors: '[invalidInput]' }),
    /write return, not yield/,
  ],
  'yielded-declaration': [program('yield noChange;', harmless), /Call the declaration/],
  'no-star-on-result': [
    program(`yield requireRole(context.actor, 'boss');`, silent),
    /A star is missing/,
  ],
  'no-star-on-use-case': [
    program('yield other(1, context);', { response: `'no content'` }),
    /A star is missing/,
  ],
  'undeclared-result': [program(`yield* input ? ok() : err('no');`, harmless), /no declared error/],
  'any-code': [
    program('return invalidInput() as Failure;', { ...silent, errors: '[invalidInput]' }),
    /lost their codes/,
  ],
  'recovered-impossible': [
    program('yield* recover(other(1, context), invalidInput, () => 1);', {
      ...harmless,
      useCase: 'plain',
    }),
    /"request.invalid".*"auth.forbidden"/s,
  ],
  'misspelt-option': [program(usual, { acess: `'public'` }), /'acess' does not exist/, 700],
  'wrong-body': [
    program(usual, json(total, '(value) => ({ total: String(value.sum) })')),
    /'string' is not assignable to type 'number'/,
  ],
  'missing-field': [program(usual, json(total, '(value) => value')), /'total' is missing/],
  'list-as-answer': [
    program(usual, json('z.array(z.number())', '(value) => [value.sum]')),
    /no room for warnings/,
  ],
  'warnings-as-field': [
    program(usual, json('z.object({ warnings: z.number() })', '() => ({ warnings: 1 })')),
    /rename it/,
  ],
  'wrong-kind-of-id': [program(usual, { given: '({ params }) => params.user' }), /UserId.*MemoId/s],
  'wrong-input-of-before': [
    program('return 1;', { input: 'number', before: 'run', useCase: 'other' }),
    /MemoId.*number/s,
  ],
  'wrong-value-of-before': [
    program('return input;', { before: 'run', useCase: 'other' }),
    /MemoId.*number/s,
    2000,
  ],
  'wrong-meta': [
    program('forbidden({ meta: { role: 1 } });', harmless),
    /'number' is not assignable/,
  ],
  'meta-outside-enum': [
    program(`sized({ meta: { size: 'huge', count: 2 } });`, harmless),
    /"huge"/,
  ],
  'undeclared-meta': [
    program('noChange({ meta: { secret: 1 } });', harmless),
    /not assignable to type 'undefined'/,
  ],
  'lookup-in-write': [using(lookUp), /move the lookup to before/],
  'effect-in-write': [using(effect), /Only a job can have effects/],
  'effect-in-read': [using(effect, { method: `'get'` }), /Only a job can have effects/],
  'effect-before': [using(effect, before), /Only a job can have effects/],
  'effect-from-context': [program('context.effects;', harmless), /'effects' does not exist/],
  'effect-in-transaction': [
    program(
      `await context.transaction(useCase(async function* (_: number) { ${effect[0]} }), 1);`,
      { ...effect[1], ...harmless, useCase: 'plain' },
    ),
    /'lookups' is missing/,
    1000,
  ],
  'stream-in-write': [
    program(usual, {
      response: `{ download: () => ({ name: '', content: {} as AsyncIterable<string> }) }`,
    }),
    /AsyncIterable<string>' is not assignable/,
    800,
  ],
  'error-of-lookup': [using(lookUp, { ...before, errors: '[]' }), /notDeclared: "auth.forbidden"/],
  'error-of-effect': [using(effect, { ...awaited, errors: '[]' }), /notDeclared: "auth.forbidden"/],
  'wrong-payload': [
    program('context.enqueue(later, { id: 1 });', harmless),
    /'number' is not assignable/,
  ],
  'wrong-key': [program('context.cancel(later, 1);', harmless), /'number' is not assignable/],
  'queued-in-a-read': [
    using(['context.enqueue(later, { id: input });', lookUp[1]], { ...harmless, method: `'get'` }),
    /'enqueue' does not exist/,
  ],
  'date-in-payload': [
    program(
      `job({ name: '', useCase: useCase(async function* (_: { at: Date }, c: JobContext) {}) });`,
      harmless,
    ),
    /write a Date as text/,
  ],
};
