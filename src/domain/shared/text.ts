import { err, ok, type Result } from 'neverthrow';
import type { Flaw } from './fault.ts';

export interface Length {
  readonly min: number;
  readonly max: number;
}

// Spaces, and what shows as nothing: control characters, U+200B and its kind, the empty Braille cell.
const BLANK = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** Accepts text that every store can keep. Lengths count code points, as Postgres does. */
export function parseText<T extends string = string>(
  text: string,
  { min, max }: Length,
): Result<T, Flaw> {
  if (text.includes('\0')) {
    return err({ code: 'bad_text', detail: 'Must not contain a NUL character (U+0000).' });
  }
  if (!text.isWellFormed()) {
    return err({ code: 'bad_text', detail: 'Must not contain a lone surrogate.' });
  }
  if (min > 0 && BLANK.test(text)) {
    return err({ code: 'too_short', detail: 'Must not be empty or blank.' });
  }
  const length = Array.from(text).length;
  if (length < min) {
    return err({ code: 'too_short', detail: `Must be at least ${min} characters, not ${length}.` });
  }
  if (length > max) {
    return err({ code: 'too_long', detail: `Must be at most ${max} characters, not ${length}.` });
  }
  return ok(text as T);
}

/** For text that cannot be sent back for correction, such as a name in a token. */
export function makeStorable(text: string, max: number): string {
  return Array.from(text.toWellFormed().replaceAll('\0', '\uFFFD')).slice(0, max).join('');
}

/**
 * The form in which text is compared. It is computed here and stored, so that no database locale
 * has a say. Passing through upper case joins ß with ss; Greek has two lower-case sigmas.
 */
export function fold(text: string): string {
  // Normalising a run of marks takes quadratic time, so a joiner ends each after 30 (UAX #15).
  const bounded = text.replace(/\p{M}{30}(?=\p{M})/gu, '$&\u034F');
  const lower = bounded.normalize('NFD').toLowerCase().toUpperCase().toLowerCase();
  return lower.replaceAll('ς', 'σ').normalize('NFC');
}
