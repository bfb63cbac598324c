import { useSearchParams } from 'wouter';
import type { TicketQuery } from '../data/queries.ts';
import { useDebounced } from '../data/use-debounced.ts';

export const UNRESOLVED = 'open,in_progress,waiting';

/** The URL goes to the service as it is, which says what is wrong with one that was edited. */
export function queryIn(search: URLSearchParams): TicketQuery {
  const { view, ...query } = Object.fromEntries(search);
  return query;
}

const FILTERED = ['board', 'list'];

/** The link to a screen. The list and the board pass their filters to each other. */
export function linkToScreen(view: string, from: string, search: URLSearchParams): string {
  const passesOn = view !== from && FILTERED.includes(view) && FILTERED.includes(from);
  const filters = [...search].filter(([name]) => passesOn && name !== 'view' && name !== 'cursor');
  return `?${new URLSearchParams([['view', view], ...filters]).toString()}`;
}

/** What the URL asks for, once the typing has paused. */
export function useFilter(): { query: TicketQuery; isTyping: boolean } {
  const search = useSearchParams()[0].toString();
  const settled = useDebounced(search);
  return { query: queryIn(new URLSearchParams(settled)), isTyping: search !== settled };
}
