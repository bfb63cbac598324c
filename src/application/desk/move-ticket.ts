import type { Result } from 'neverthrow';
import type { CommentBody } from '../../domain/desk/comment.ts';
import type { invalidTransition, ticketNotFound } from '../../domain/desk/errors.ts';
import type { Ticket, TicketId } from '../../domain/desk/ticket.ts';
import { resolvedWithoutReply, startedUnassigned } from '../../domain/desk/warnings.ts';
import { applyMove, workflow, type Move } from '../../domain/desk/workflow.ts';
import { toPerson } from '../../domain/shared/actor.ts';
import type { Occurrence } from '../../domain/shared/declaration.ts';
import type { Forbidden, versionMismatch } from '../../domain/shared/errors.ts';
import { useCase } from '../shared/use-case.ts';
import type { DeskContext } from './ports.ts';
import { recordChange, recordComment } from './recording.ts';
import { lockTicket } from './shared-steps.ts';

export interface MoveInput {
  readonly id: TicketId;
  readonly note?: CommentBody;
}

type MoveError = Occurrence<
  typeof ticketNotFound | typeof versionMismatch | typeof invalidTransition
>;

/** The roster may have changed while the ticket was resolved. */
async function withCurrentAssignee(ticket: Ticket, { store }: DeskContext): Promise<Ticket> {
  const agent = ticket.assignee && (await store.agents.hold(ticket.assignee.id));
  return { ...ticket, assignee: agent ? toPerson(agent) : null };
}

export async function makeMove<Refusal extends Forbidden>(
  move: Move<Refusal>,
  { id, note }: MoveInput,
  context: DeskContext,
): Promise<Result<Ticket, MoveError | Refusal>> {
  return (await lockTicket(id, context))
    .andThrough(() => move.permit(context.actor))
    .andThen((ticket) => applyMove(ticket, move, context.now()).map((moved) => ({ ticket, moved })))
    .asyncMap(async ({ ticket, moved }) => {
      if (note) await recordComment(ticket, { body: note, internal: false }, context);
      const after = move.to === 'open' ? await withCurrentAssignee(moved, context) : moved;
      return recordChange('ticket.status_changed', ticket, after, context);
    });
}

export const startTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  const ticket = yield* await makeMove(workflow.start, input, context);
  if (!ticket.assignee) {
    const detail = `Ticket ${ticket.number} has no assignee. Assign it, so that it is not forgotten.`;
    yield startedUnassigned({ detail });
  }
  return ticket;
});

export const resolveTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  const ticket = yield* await makeMove(workflow.resolve, input, context);
  if (!(await context.store.comments.hasReply(ticket.id))) {
    const detail = `No agent has replied on ticket ${ticket.number}. Tell the requester what was done.`;
    yield resolvedWithoutReply({ detail });
  }
  return ticket;
});

export const waitTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  return yield* await makeMove(workflow.wait, input, context);
});

export const reopenTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  return yield* await makeMove(workflow.reopen, input, context);
});

export const closeTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  return yield* await makeMove(workflow.close, input, context);
});

export const dismissTicket = useCase(async function* (
  input: Required<MoveInput>,
  context: DeskContext,
) {
  return yield* await makeMove(workflow.dismiss, input, context);
});
