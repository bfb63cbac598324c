import type { Fault, Place } from './fault.ts';
import { declaredPart, type MetaFields, type MetaOf } from './meta.ts';

/** @public */
export type { Sample } from './meta.ts';

/** What kind of failure an error is. The API layer gives each category its status. */
export type Category =
  | 'validation'
  | 'unauthenticated'
  | 'payment_required'
  | 'forbidden'
  | 'not_found'
  | 'method_not_allowed'
  | 'timeout'
  | 'conflict'
  | 'gone'
  | 'precondition'
  | 'too_large'
  | 'unsupported'
  | 'unprocessable'
  | 'precondition_required'
  | 'rate_limited'
  | 'headers_too_large'
  | 'unexpected'
  | 'bad_gateway'
  | 'unavailable'
  | 'gateway_timeout';

/** Strict mode refuses a write for a `warning`, never for an `info`. */
export type Severity = 'warning' | 'info';

interface Entry<Code extends string, M extends MetaFields | undefined> {
  readonly code: Code;
  readonly title: string;
  readonly meaning: string;
  readonly fix: string;
  /** The `detail` of an occurrence that gives none, and a typical one for the docs. */
  readonly example: string;
  readonly meta?: M;
}

export interface ErrorDeclaration<
  Code extends string = string,
  M extends MetaFields | undefined = MetaFields | undefined,
> extends Entry<Code, M> {
  readonly category: Category;
}

export interface WarningDeclaration<
  Code extends string = string,
  M extends MetaFields | undefined = MetaFields | undefined,
> extends Entry<Code, M> {
  readonly severity: Severity;
  /** From this time on it refuses the write, whatever the caller acknowledges. */
  readonly enforcedFrom?: Date;
}

export type Declaration = ErrorDeclaration | WarningDeclaration;

/** What differs from one occurrence of a code to the next. */
export interface Particulars {
  /** What happened this time, and what to do next. */
  readonly detail: string;
  readonly meta?: Readonly<Record<string, unknown>>;
  /** A resource worth a look, such as `['invoices', id]`. */
  readonly related?: readonly string[];
  /** Absolute URLs of further reading, and of a page where a person can act. */
  readonly links?: { documentation?: string; portal?: string };
  /** Which other system had a part in it, and its answer if it gave one. */
  readonly thirdParty?: { provider: string; code?: string; message?: string };
  /** Set it only where the state is tracked: true while the condition holds. */
  readonly active?: boolean;
}

export interface FailureParticulars extends Particulars, Partial<Place> {
  readonly faults?: readonly Fault[];
}

export interface WarningParticulars extends Particulars, Partial<Place> {
  /**
   * What it is about, which decides its `key`. Unless given, that is `meta` and `related`, or with
   * neither the `detail`. Give it if those hold something that changes from one try to the next.
   */
  readonly fact?: string;
}

/** One occurrence of an error. It is plain data, and is never thrown. */
export interface Failure<Code extends string = string> extends FailureParticulars {
  readonly code: Code;
  readonly title: string;
  readonly category: Category;
}

/** One occurrence of a warning. */
export interface Warning<Code extends string = string> extends WarningParticulars {
  readonly code: Code;
  readonly title: string;
  readonly severity: Severity;
  /** In ISO 8601. */
  readonly enforcedFrom?: string;
  /** What a caller acknowledges it by. The platform sets it. */
  readonly key?: string;
}

type With<Made, Meta> = Meta extends undefined ? Made : Made & { readonly meta: Meta };

type Given<P extends Particulars, Meta> = [Meta] extends [undefined]
  ? [particulars?: Partial<P> & { readonly meta?: undefined }]
  : [particulars: Partial<Omit<P, 'meta'>> & { readonly meta: Meta }];

/** Call it to make an occurrence. */
export interface DeclaredError<
  Code extends string,
  Meta = undefined,
> extends ErrorDeclaration<Code> {
  (...given: Given<FailureParticulars, Meta>): With<Failure<Code>, Meta>;
}

export interface DeclaredWarning<
  Code extends string,
  Meta = undefined,
> extends WarningDeclaration<Code> {
  (...given: Given<WarningParticulars, Meta>): With<Warning<Code>, Meta>;
}

type MetaIn<M> = M extends MetaFields ? { [Name in keyof M]: MetaOf<M>[Name] } : undefined;

function declare(declaration: Declaration, fixed: object): never {
  const { code, title, example, meta: fields } = declaration;
  const occur = ({ detail = example, meta, ...rest }: Partial<Particulars> = {}): object => {
    const declared = fields && meta && { meta: declaredPart(fields, meta) };
    return Object.assign(rest, declared, { detail, code, title }, fixed);
  };
  return Object.assign(occur, declaration) as never;
}

const errorTitles = new Map<unknown, Set<unknown>>();

/** Tells an error from a value that merely has the same fields. */
export function isFailure(value: unknown): value is Failure {
  const { code, title, category } = (value ?? {}) as Partial<Failure>;
  return category !== undefined && (errorTitles.get(code)?.has(title) ?? false);
}

/** Declares an error. Call the declaration to make an occurrence of it. */
export function defineError<
  Code extends string,
  const M extends MetaFields | undefined = undefined,
>(declaration: ErrorDeclaration<Code, M>): DeclaredError<Code, MetaIn<M>> {
  const { code, title, category } = declaration;
  errorTitles.set(code, new Set(errorTitles.get(code)).add(title));
  return declare(declaration, { category });
}

/** Declares a warning. Call the declaration to make an occurrence of it. */
export function defineWarning<
  Code extends string,
  const M extends MetaFields | undefined = undefined,
>(declaration: WarningDeclaration<Code, M>): DeclaredWarning<Code, MetaIn<M>> {
  const { severity, enforcedFrom } = declaration;
  return declare(declaration, {
    severity,
    ...(enforcedFrom && { enforcedFrom: enforcedFrom.toISOString() }),
  });
}

/** The type of a declaration's occurrences: `Occurrence<typeof forbidden>`. */
export type Occurrence<D extends Declaration> = D extends (...given: never) => infer Made
  ? Made
  : D extends ErrorDeclaration
    ? Failure<D['code']>
    : Warning<D['code']>;
