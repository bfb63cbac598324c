import type { ReactNode } from 'react';
import type { AnyCall, Client, Schemas } from '../../src/client/index.ts';
import { capitalised, type Ticket } from '../wording.ts';

type Action = Schemas['Action'];
export type Move = Action & {
  name: Exclude<Action['name'], 'edit' | 'assign' | 'comment'>;
  to: Ticket['status'];
};

export interface Chosen {
  ticket: Ticket;
  move: Move;
}

export type MakeMove = (ticket: Ticket, move: Move) => void;

/** The service says which moves there are. A move is an action that says where it leads. */
export const movesOf = ({ actions }: Ticket): Move[] =>
  actions.filter((action): action is Move => action.to !== undefined);

export const isFinal = ({ to }: Move): boolean => to === 'closed';

export function sendMove(
  client: Client,
  { ticket, move }: Chosen,
  more?: { body: { note?: string }; idempotencyKey: string; quiet: boolean },
): AnyCall<Ticket> {
  // Whether a body is required is known only at run time, from `needsNote`.
  const send = client[`${move.name}Ticket`] as Client['startTicket'];
  return send({ params: { id: ticket.id }, ...more });
}

export const MoveButtons = ({ ticket, make }: { ticket: Ticket; make: MakeMove }): ReactNode =>
  movesOf(ticket).map((move) => (
    <button key={move.name} onClick={() => make(ticket, move)}>
      {capitalised(move.name)}
    </button>
  ));
