import type { Agent } from '../../domain/desk/agent.ts';
import type { Comment, CommentId } from '../../domain/desk/comment.ts';
import type { TicketEvent } from '../../domain/desk/history.ts';
import type { Title } from '../../domain/desk/ticket-fields.ts';
import type { NewTicket, Status, Ticket, TicketId } from '../../domain/desk/ticket.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import type { Page, PageRequest } from '../shared/page.ts';
import type { Context } from '../shared/use-case.ts';
import type { TicketFilter, TicketOrder, TicketPosition } from './ticket-query.ts';

export interface Summary {
  readonly byStatus: Readonly<Record<Status, number>>;
  readonly overdue: number;
  /** Unresolved tickets that have no assignee. */
  readonly unassigned: number;
  readonly recentlyResolved: number;
}

export interface TicketRepository {
  /** Gives the ticket the next number. A number taken by a rolled-back write is not reused. */
  add(ticket: NewTicket): Promise<Ticket>;
  /** Replaces a ticket that this transaction has locked. */
  save(ticket: Ticket): Promise<void>;
  find(id: TicketId): Promise<Ticket | undefined>;
  /** Finds the ticket, and makes other writers wait for it until this transaction ends. */
  lock(id: TicketId): Promise<Ticket | undefined>;
  /** Locks the agent's unresolved tickets, and gives them in order of id. */
  lockAssignedTo(agentId: UserId): Promise<Ticket[]>;
  /** The unresolved ticket with the lowest id whose title has the same key. */
  findDuplicate(
    title: Title,
    requesterId?: UserId,
  ): Promise<Pick<Ticket, 'id' | 'number'> | undefined>;
  search(
    filter: TicketFilter,
    order: TicketOrder,
    page: PageRequest<TicketPosition>,
  ): Promise<Page<Ticket, TicketPosition>>;
  summarise(scope: { now: Date; resolvedSince: Date; requesterId?: UserId }): Promise<Summary>;
}

/**
 * What is appended to a ticket, oldest first. Append only while holding the ticket's lock: entries
 * then commit in order of position, so a reader who pages cannot miss one.
 */
export interface TicketLog<Entry> {
  add(entry: Entry): Promise<void>;
  list(
    ticketId: TicketId,
    withInternal: boolean,
    page: PageRequest<number>,
  ): Promise<Page<Entry, number>>;
}

export interface CommentRepository extends TicketLog<Comment> {
  find(id: CommentId): Promise<Comment | undefined>;
  /** Whether an agent has written a public comment. */
  hasReply(ticketId: TicketId): Promise<boolean>;
}

export interface AgentRepository {
  /** Adds the agent, or replaces the one with this id. */
  save(agent: Agent): Promise<void>;
  remove(id: UserId): Promise<void>;
  find(id: UserId): Promise<Agent | undefined>;
  /** Finds the agent, and keeps others from changing or removing them until this transaction ends. */
  hold(id: UserId): Promise<Agent | undefined>;
  /** Finds the agent in order to change or add them. Waits for those who hold or lock this id. */
  lock(id: UserId): Promise<Agent | undefined>;
  /** In code point order of id. */
  list(page: PageRequest<UserId>): Promise<Page<Agent, UserId>>;
}

export interface DeskRepositories {
  readonly tickets: TicketRepository;
  readonly comments: CommentRepository;
  readonly history: TicketLog<TicketEvent>;
  readonly agents: AgentRepository;
}

export type DeskContext = Context<DeskRepositories>;
