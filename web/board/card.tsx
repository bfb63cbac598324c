import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Badges } from '../ticket/badges.tsx';
import { MoveButtons, movesOf, type Move } from '../ticket/moves.tsx';
import type { Ticket } from '../wording.ts';

interface Props {
  ticket: Ticket;
  justMoved: boolean;
  make: (ticket: Ticket, move: Move) => void;
  onDrag: (ticket?: Ticket) => void;
}

export function Card({ ticket, justMoved, make, onDrag }: Props): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  const canMove = movesOf(ticket).length > 0;
  // In its new column the card is a new element, and the keyboard has to follow it there.
  useEffect(() => {
    if (justMoved) link.current?.focus();
  }, [justMoved]);

  return (
    <article
      className="card"
      draggable={canMove}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('text/plain', ticket.title);
        onDrag(ticket);
      }}
      onDragEnd={() => onDrag()}
    >
      <h3>
        <Link ref={link} href={`?ticket=${ticket.id}`} draggable={false}>
          {ticket.title}
        </Link>
      </h3>
      <Badges ticket={ticket} />
      <p className="quiet small">
        #{ticket.number} · {ticket.assignee?.name ?? 'Unassigned'}
      </p>
      {canMove && (
        <details>
          <summary aria-label={`Move ticket ${ticket.number}`}>Move</summary>
          <div className="row">
            <MoveButtons ticket={ticket} make={make} />
          </div>
        </details>
      )}
    </article>
  );
}
