import { loosen } from '../../domain/desk/loose-text.ts';
import { keyOf, looseKeyOf, type TicketFields } from '../../domain/desk/ticket-fields.ts';
import { fold } from '../../domain/shared/index.ts';

/** A ticket matches by its number, or by holding every word. */
export interface TextSearch {
  readonly number?: number;
  /** The spellings of each word. One of them must be a part of the ticket's search text. */
  readonly words?: readonly (readonly string[])[];
}

export function parseSearch(typed: string): TextSearch | undefined {
  const [, hash, digits] = /^(#?)(\d{1,15})$/.exec(loosen(typed).trim()) ?? [];
  const number = digits === undefined ? undefined : Number(digits);
  if (hash) return { number };

  const words = [...new Set(fold(typed).split(/\s+/))]
    .filter((word) => loosen(word) !== '')
    .map((word) => [...new Set([word, loosen(word)])]);
  return words.length > 0 ? { number, words } : undefined;
}

/** Folded text has no capitals, so no search can match across this one. */
export const SEPARATOR = 'X';

/**
 * The folded title and description, then their loose forms if those differ. A row that has only
 * the first two is still found by its exact words, so releases that write either can run together.
 */
export function searchTextOf({
  title,
  description,
}: Pick<TicketFields, 'title' | 'description'>): string {
  const folded = [fold(title), fold(description)];
  const loose = [looseKeyOf(title), loosen(description)];
  const differs = loose[0] !== keyOf(title) || loose[1] !== folded[1];
  return (differs ? [...folded, ...loose] : folded).join(SEPARATOR);
}
