import type { BadValue } from '../../../application/shared/mistakes.ts';
import type { Context } from '../../../application/shared/context.ts';
import type {
  ErrorOf,
  OutcomeShape,
  ValueOf,
  WarningOf,
} from '../../../domain/shared/outcome-types.ts';

/** What `before`, `useCase` and an awaited job's use case all are. */
export type UseCaseFunction = (input: never, context: never) => Promise<OutcomeShape>;

export type InputOf<S> = S extends (input: infer Input, context: never) => unknown ? Input : never;
export type ContextOf<S> = [S] extends [(input: never, context: infer C) => unknown] ? C : unknown;
type EndOf<S> = S extends (...given: never) => Promise<infer Outcome> ? Outcome : never;
export type ResultOf<S> = ValueOf<EndOf<S>>;
export type ErrorCodeOf<S> = ErrorOf<EndOf<S>>['code'];
export type WarningCodeOf<S> = WarningOf<EndOf<S>>['code'];

// Each of these types is `never` for a correct endpoint. Otherwise it names the cure.

export type BadList<
  List extends string,
  Listed extends string,
  Possible extends string,
> = string extends Possible
  ? `The use case's ${List} have lost their codes: write Occurrence<typeof x> where a type says any code`
  : [Exclude<Possible, Listed>] extends [never]
    ? [Exclude<Listed, Possible>] extends [never]
      ? never
      : { cannotOccur: Exclude<Listed, Possible>; cure: `take it out of ${List}` }
    : { notDeclared: Exclude<Possible, Listed>; cure: `add it to ${List}` };

export type BadFit<Gives, Needed, Cure> = [Gives] extends [Needed]
  ? never
  : { gives: Gives; needed: Needed; cure: Cure };

export type StoreIn<C> = C extends { store: infer Repositories } ? Repositories : unknown;
export type LookupsIn<C> = C extends { lookups: infer Lookups } ? Lookups : unknown;

/** For a read's use case, and for any endpoint's `before`. */
export type BadOutside<C> = Context<StoreIn<C>> & { lookups: LookupsIn<C> } extends C
  ? never
  : 'Only a job can have effects: queue one, and name it in awaits';

export type BadInTransaction<C> =
  Context<StoreIn<C>> extends C
    ? never
    : [BadOutside<C>] extends [never]
      ? 'A transaction cannot wait for another system: move the lookup to before'
      : BadOutside<C>;

/** `Dto` is never for an answer that is no JSON. */
export type BadAnswer<T, Dto> = [Dto] extends [never]
  ? BadValue<T>
  : [Dto] extends [readonly unknown[]]
    ? 'A list has no room for warnings: answer with an object, such as { items }'
    : Dto extends { warnings?: unknown }
      ? 'warnings' extends keyof Dto
        ? string extends keyof Dto
          ? never
          : 'The field warnings belongs to the platform: rename it'
        : never
      : never;

export type IfRead<Method, ReadOnly, Read, Write> = [ReadOnly] extends [never]
  ? Method extends 'get'
    ? Read
    : Write
  : ReadOnly extends true
    ? Read
    : Write;
