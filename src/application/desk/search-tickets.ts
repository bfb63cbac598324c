import { confinedTo } from '../../domain/desk/access.ts';
import type { Priority, Tag } from '../../domain/desk/ticket-fields.ts';
import type { Status } from '../../domain/desk/ticket.ts';
import type { UserId } from '../../domain/shared/index.ts';
import {
  everyPage,
  maxLimit,
  requestPage,
  useCase,
  type PageRequest,
  type Paging,
} from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { parseSearch } from './text-search.ts';
import type { TicketFilter, TicketOrder, TicketPosition } from './ticket-query.ts';

export interface Search extends Paging<TicketPosition> {
  readonly status?: readonly Status[];
  readonly priority?: readonly Priority[];
  readonly tag?: readonly Tag[];
  readonly assignee?: UserId | 'me' | 'none';
  readonly overdue?: boolean;
  readonly awaitingReply?: boolean;
  readonly number?: number;
  readonly q?: string;
  readonly order: TicketOrder;
}

const unlessEmpty = <T>(list?: readonly T[]): readonly T[] | undefined =>
  list?.length ? list : undefined;

function filterOf(search: Search, { actor, now }: DeskContext): TicketFilter {
  const { assignee, overdue } = search;
  return {
    requesterId: confinedTo(actor),
    assigneeId: assignee === 'me' ? actor.id : assignee === 'none' ? null : assignee,
    statuses: unlessEmpty(search.status),
    priorities: unlessEmpty(search.priority),
    tags: unlessEmpty(search.tag),
    overdue: overdue === undefined ? undefined : { is: overdue, at: now() },
    awaitingReply: search.awaitingReply,
    number: search.number,
    text: search.q ? parseSearch(search.q) : undefined,
  };
}

export const searchTickets = useCase(async function* (search: Search, context: DeskContext) {
  const { order } = search;
  const request = yield* requestPage(search);
  const page = await context.store.tickets.search(filterOf(search, context), order, request);
  return { page, order };
});

/** Every match, a page at a time. The next is read only when the caller has taken the last. */
export const exportTickets = useCase(async function* (search: Search, context: DeskContext) {
  const filter = filterOf(search, context);
  return everyPage(
    (page: PageRequest<TicketPosition>) => context.store.tickets.search(filter, search.order, page),
    maxLimit,
  );
});
