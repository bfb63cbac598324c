import type { Names } from './names.ts';

// What a command asks for. The functions in files/ turn it into code.

export const types = [
  'text',
  'int',
  'decimal',
  'bool',
  'enum',
  'date',
  'instant',
  'email',
  'ref',
] as const;
export const modifiers = ['optional', 'unique', 'filter', 'sort'] as const;
export const MOST_CHARACTERS = 200;
export const scopes = ['user', 'tenant', 'shared'] as const;

export type Type = (typeof types)[number];
export type Scope = (typeof scopes)[number];

/** The feature that a `ref` refers to. */
export interface Target {
  readonly names: Names;
  /** One that an earlier release has generated finds a row by its id alone. */
  readonly findsInScope: boolean;
  /** The body that makes one in a test, if the feature has no samples of its own. */
  readonly example: string | undefined;
}

export interface Field extends Readonly<Record<(typeof modifiers)[number], boolean>> {
  /** As in the code and on the wire: `depotId` for `depot:ref`. */
  readonly name: string;
  readonly type: Type;
  /** Those of an enum. */
  readonly values: readonly string[];
  readonly target?: Target;
  /** The bounds of an int, or of a text's length. */
  readonly min?: number;
  readonly max?: number;
  /** For the API's documents, as JSON. */
  readonly example?: string;
}

export interface Spec {
  readonly names: Names;
  readonly scope: Scope;
  readonly fields: readonly Field[];
  /** No fields were given. It then has a `name`, which warns of a duplicate, and a `reference`. */
  readonly isStarter: boolean;
}

const plainText = {
  type: 'text',
  values: [],
  optional: false,
  unique: false,
  filter: false,
  sort: false,
} as const;

export const starterFields: readonly Field[] = [
  { ...plainText, name: 'name', example: '"March"' },
  {
    ...plainText,
    name: 'reference',
    optional: true,
    unique: true,
    max: 50,
    example: '"A-17"',
  },
];

/** The field that keeps a scope's rows apart, its type, and what the scope is called in a sentence. */
export const owners = {
  user: {
    field: 'ownerId',
    type: 'UserId',
    has: 'The caller has',
    among: ' among your __things words__',
  },
  tenant: {
    field: 'tenantId',
    type: 'TenantId',
    has: "The caller's organisation has",
    among: " among your organisation's __things words__",
  },
  shared: { field: '', type: '', has: 'There is', among: '' },
} as const;
