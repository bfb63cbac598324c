import { afterComment, type CommentBody } from '../../domain/desk/comment.ts';
import type { Ticket, TicketId } from '../../domain/desk/ticket.ts';
import { resolvedWithoutReply, startedUnassigned } from '../../domain/desk/warnings.ts';
import { applyMove, workflow, type Move } from '../../domain/desk/workflow.ts';
import { toPerson, type Forbidden } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordChange, recordComment } from './recording.ts';
import { lockTicket } from './shared-steps.ts';

export interface MoveInput {
  readonly id: TicketId;
  readonly note?: CommentBody;
}

/** The roster may have changed while the ticket was resolved. */
async function withCurrentAssignee(ticket: Ticket, { store }: DeskContext): Promise<Ticket> {
  const agent = ticket.assignee && (await store.agents.hold(ticket.assignee.id));
  return { ...ticket, assignee: agent ? toPerson(agent) : null };
}

/** The steps of one move. They include a refusal only if the move can refuse a caller. */
export const mover = <Refusal extends Forbidden>(move: Move<Refusal>) =>
  async function* ({ id, note }: MoveInput, context: DeskContext) {
    const ticket = yield* lockTicket(id, context);
    yield* move.permit(context.actor);
    const moved = yield* applyMove(ticket, move, context.now());
    // A note has the time of its move. That is how the mail and the closing tell that they are one.
    const atOnce = { ...context, now: () => moved.updatedAt };
    const comment = note && (await recordComment(ticket, { body: note, internal: false }, atOnce));
    const noted = comment ? afterComment(moved, comment) : moved;
    const after = move.to === 'open' ? await withCurrentAssignee(noted, context) : noted;
    return recordChange('ticket.status_changed', ticket, after, context);
  };

export const startTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  const ticket = yield* mover(workflow.start)(input, context);
  if (!ticket.assignee) {
    const detail = `Ticket ${ticket.number} has no assignee. Assign it, so that it is not forgotten.`;
    yield startedUnassigned({ detail });
  }
  return ticket;
});

export const resolveTicket = useCase(async function* (input: MoveInput, context: DeskContext) {
  const ticket = yield* mover(workflow.resolve)(input, context);
  if (!(await context.store.comments.hasReply(ticket.id))) {
    const detail = `No agent has replied on ticket ${ticket.number}. Tell the requester what was done.`;
    yield resolvedWithoutReply({ detail });
  }
  return ticket;
});

export const waitTicket = useCase(mover(workflow.wait));
export const reopenTicket = useCase(mover(workflow.reopen));
export const closeTicket = useCase(mover(workflow.close));

export const dismissTicket = useCase(async function* (
  input: Required<MoveInput>,
  context: DeskContext,
) {
  return yield* mover(workflow.dismiss)(input, context);
});
