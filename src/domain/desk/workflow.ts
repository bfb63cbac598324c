import { err, ok, type Result } from 'neverthrow';
import type { Actor, Forbidden, Occurrence } from '../shared/index.ts';
import { agentsOnly, anyone, isAgent, isChangeable } from './access.ts';
import { invalidTransition } from './errors.ts';
import { revise, type Status, type Ticket } from './ticket.ts';

export interface Move<Refusal extends Forbidden = Forbidden> {
  readonly from: readonly Status[];
  readonly to: Status;
  readonly permit: (actor: Actor) => Result<void, Refusal>;
  readonly needsNote?: true;
}

/** The whole state machine. Both the commands and a ticket's actions read this table. */
export const workflow = {
  start: { from: ['open', 'waiting'], to: 'in_progress', permit: agentsOnly },
  wait: { from: ['open', 'in_progress'], to: 'waiting', permit: agentsOnly },
  resolve: { from: ['open', 'in_progress', 'waiting'], to: 'resolved', permit: agentsOnly },
  reopen: { from: ['resolved'], to: 'open', permit: anyone },
  close: { from: ['resolved'], to: 'closed', permit: anyone },
  dismiss: { from: ['open'], to: 'closed', permit: agentsOnly, needsNote: true },
} as const satisfies Record<string, Move>;

export type Command = keyof typeof workflow;
export const commands = Object.keys(workflow) as Command[];

export const moveOf = (command: Command): Move => workflow[command];

export const commandsFrom = (status: Status): Command[] =>
  commands.filter((command) => moveOf(command).from.includes(status));

export type Action = Command | 'edit' | 'assign' | 'comment';

/** What this actor may do now, with a ticket that they can see. */
export function actionsFor(ticket: Ticket, actor: Actor): Action[] {
  const actions: Action[] = commandsFrom(ticket.status).filter((command) =>
    moveOf(command).permit(actor).isOk(),
  );
  if (isChangeable(ticket)) actions.push('edit');
  if (isChangeable(ticket) && isAgent(actor)) actions.push('assign');
  return [...actions, 'comment'];
}

type InvalidTransition = Occurrence<typeof invalidTransition>;

export function cannotMove({ number, status }: Ticket, to: Status): InvalidTransition {
  const allowed = commandsFrom(status);
  const advice = allowed.length > 0 ? `It accepts: ${allowed.join(', ')}.` : 'Open a new ticket.';
  return invalidTransition({
    detail: `Ticket ${number} is ${status}, so this command cannot make it ${to}. ${advice}`,
    meta: { from: status, allowed },
  });
}

export function applyMove(
  ticket: Ticket,
  move: Move,
  now: Date,
): Result<Ticket, InvalidTransition> {
  if (!move.from.includes(ticket.status)) return err(cannotMove(ticket, move.to));
  const resolvedAt = move.to === 'resolved' ? now : move.to === 'closed' ? ticket.resolvedAt : null;
  return ok(revise(ticket, { status: move.to, resolvedAt }, now));
}
