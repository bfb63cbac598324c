import { err, ok, type Result } from 'neverthrow';
import type { Flaw } from './fault.ts';

/** A string that has passed a check, and that no other kind of string can stand in for. */
export type Checked<Kind extends string> = string & { readonly checkedAs: Kind };

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function parseId<Id extends Checked<string>>(text: string): Result<Id, Flaw> {
  return UUID.test(text)
    ? ok(text.toLowerCase() as Id)
    : err({ code: 'bad_format', detail: 'Must be a UUID: 32 hex digits in five groups.' });
}
