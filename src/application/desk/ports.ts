import type { Result } from 'neverthrow';
import type { Agent } from '../../domain/desk/agent.ts';
import type { Attachment, AttachmentId } from '../../domain/desk/attachment.ts';
import type { Comment, CommentId } from '../../domain/desk/comment.ts';
import type { mailDelayed, mailRefused } from '../../domain/desk/errors.ts';
import type { TicketEvent } from '../../domain/desk/history.ts';
import type { MailAddress } from '../../domain/desk/mail-address.ts';
import type { Title } from '../../domain/desk/ticket-fields.ts';
import type { NewTicket, Status, Ticket, TicketId } from '../../domain/desk/ticket.ts';
import type { Occurrence, UploadedFile, UserId } from '../../domain/shared/index.ts';
import type { Context, Page, PageRequest } from '../shared/index.ts';
import type { TicketFilter, TicketOrder, TicketPosition } from './ticket-query.ts';

export interface Summary {
  readonly byStatus: Readonly<Record<Status, number>>;
  readonly overdue: number;
  /** Unresolved tickets that have no assignee. */
  readonly unassigned: number;
  readonly awaitingReply: number;
  readonly recentlyResolved: number;
}

export interface TicketRepository {
  /** Gives the ticket the next number. A number taken by a rolled-back write is not reused. */
  add(ticket: NewTicket): Promise<Ticket>;
  /** `add` for a dry run, which must roll back. It shows a likely number, and takes none. */
  rehearse(ticket: NewTicket): Promise<Ticket>;
  /** Replaces a ticket that this transaction has locked. */
  save(ticket: Ticket): Promise<void>;
  /** `save` for many tickets, in which only the assignee, `updatedAt` and `version` have changed. */
  saveAssignees(tickets: readonly Ticket[]): Promise<void>;
  find(id: TicketId): Promise<Ticket | undefined>;
  /** Finds the ticket, and makes other writers wait for it until this transaction ends. */
  lock(id: TicketId): Promise<Ticket | undefined>;
  /** Locks the agent's unresolved tickets, and gives them in order of id. */
  lockAssignedTo(agentId: UserId): Promise<Ticket[]>;
  /** Locks some tickets of which `isSettledBy` holds. Skips those that are locked. */
  lockResolvedBy(time: Date, limit: number): Promise<Ticket[]>;
  /** The unresolved ticket with the lowest id whose title has the same loose key. */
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
  count(ticketId: TicketId, withInternal: boolean): Promise<number>;
  /** Whether an agent has written a public comment. */
  hasReply(ticketId: TicketId): Promise<boolean>;
}

export interface AttachmentRepository {
  /** As with a `TicketLog`, only while holding the ticket's lock. */
  add(attachment: Attachment, bytes: Uint8Array): Promise<void>;
  list(ticketId: TicketId, page: PageRequest<number>): Promise<Page<Attachment, number>>;
  read(ticketId: TicketId, id: AttachmentId): Promise<UploadedFile | undefined>;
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
  readonly attachments: AttachmentRepository;
  readonly agents: AgentRepository;
}

export type DeskContext = Context<DeskRepositories>;

export interface Mail {
  /** The same on every attempt, so that a mailbox can tell a repeat. */
  readonly id: string;
  readonly ticketId: TicketId;
  readonly to: { readonly name: string; readonly address: MailAddress };
  readonly subject: string;
  readonly text: string;
}

export interface Mailer {
  send(mail: Mail): Promise<Result<void, Occurrence<typeof mailDelayed | typeof mailRefused>>>;
}
