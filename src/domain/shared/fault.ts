export const faultCodes = [
  'required',
  'wrong_type',
  'too_short',
  'too_long',
  'out_of_range',
  'bad_format',
  'bad_text',
  'not_allowed',
  'unknown',
] as const;

/** What is wrong with one value. */
export interface Flaw {
  readonly code: (typeof faultCodes)[number];
  readonly detail: string;
}

export type FieldPath = readonly (string | number)[];

/** Where in the input something is. Use cases give `field`; only the API layer knows `source`. */
export interface Place {
  readonly field: FieldPath;
  readonly source?: 'body' | 'parameter' | 'header';
}

export interface Fault extends Flaw, Place {}

/** A JSON Pointer in fragment form (RFC 6901), such as `#/tags/0`. */
export function toPointer(field: FieldPath): string {
  const escape = (name: string | number): string =>
    encodeURIComponent(String(name).toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1'));
  return ['#', ...field.map(escape)].join('/');
}
