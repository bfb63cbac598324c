import { confinedTo } from '../../domain/desk/access.ts';
import type { Priority, Tag } from '../../domain/desk/ticket-fields.ts';
import type { Status } from '../../domain/desk/ticket.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import { requestPage, type Paging } from '../shared/page.ts';
import { useCase } from '../shared/use-case.ts';
import type { DeskContext } from './ports.ts';
import type { TicketFilter, TicketOrder, TicketPosition } from './ticket-query.ts';

export interface Search extends Paging<TicketPosition> {
  readonly status?: readonly Status[];
  readonly priority?: readonly Priority[];
  readonly tag?: readonly Tag[];
  readonly assignee?: UserId | 'me' | 'none';
  readonly overdue?: boolean;
  readonly q?: string;
  readonly order: TicketOrder;
}

const unlessEmpty = <T>(list?: readonly T[]): readonly T[] | undefined =>
  list?.length ? list : undefined;

export const searchTickets = useCase(async function* (search: Search, context: DeskContext) {
  const { actor, store } = context;
  const { assignee, overdue, order } = search;
  const filter: TicketFilter = {
    requesterId: confinedTo(actor),
    assigneeId: assignee === 'me' ? actor.id : assignee === 'none' ? null : assignee,
    statuses: unlessEmpty(search.status),
    priorities: unlessEmpty(search.priority),
    tags: unlessEmpty(search.tag),
    overdue: overdue === undefined ? undefined : { is: overdue, at: context.now() },
    text: search.q === '' ? undefined : search.q,
  };
  const page = await store.tickets.search(filter, order, yield* requestPage(search));
  return { page, order };
});
