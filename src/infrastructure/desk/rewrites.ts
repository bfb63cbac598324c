import { searchTextOf } from '../../application/desk/text-search.ts';
import type { Description, Title } from '../../domain/desk/ticket-fields.ts';
import type { Rewrite } from '../shared/index.ts';

export const searchText: Rewrite<{ title: Title; description: Description }> = {
  table: 'tickets',
  key: 'id',
  reads: ['title', 'description'],
  change: (ticket) => ({ search_text: searchTextOf(ticket) }),
};
