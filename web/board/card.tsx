import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Badges } from '../ticket/badges.tsx';
import { MoveButtons, movesOf, type MakeMove, type Move } from '../ticket/moves.tsx';
import type { Ticket } from '../wording.ts';

interface Props {
  ticket: Ticket;
  justMoved: boolean;
  make: MakeMove;
  onDrag: (ticket?: Ticket) => void;
}

export function Card({ ticket, justMoved, make, onDrag }: Props): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  const menu = useRef<HTMLDetailsElement>(null);
  const canMove = movesOf(ticket).length > 0;
  // In its new column the card is a new element, and the keyboard has to follow it there.
  useEffect(() => {
    const hasGoneOn = document.activeElement?.closest('input, select, details[open]');
    if (!justMoved || hasGoneOn) return;
    link.current?.focus({ preventScroll: true });
    // Someone with a pointer is working through a column, and stays where they are.
    if (link.current?.matches(':focus-visible')) link.current.scrollIntoView({ block: 'nearest' });
  }, [justMoved]);

  function closeMenu(): void {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  }

  function choose(ticket: Ticket, move: Move): void {
    closeMenu();
    make(ticket, move);
  }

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
      <h3 dir="auto">
        <Link ref={link} href={`?ticket=${ticket.id}`} draggable={false}>
          {ticket.title}
        </Link>
      </h3>
      <Badges ticket={ticket} />
      <p className="quiet small requester">
        #{ticket.number} from <bdi>{ticket.requester.name}</bdi>
      </p>
      <p className={ticket.assignee ? 'small' : 'quiet small'}>
        <bdi>{ticket.assignee?.name ?? 'Unassigned'}</bdi>
      </p>
      {canMove && (
        <details
          ref={menu}
          onToggle={({ currentTarget: details }) =>
            details.open && details.scrollIntoView({ block: 'nearest' })
          }
          onKeyDown={({ key }) => key === 'Escape' && closeMenu()}
        >
          <summary aria-label={`Move ticket ${ticket.number}`}>Move</summary>
          <div className="row">
            <MoveButtons ticket={ticket} make={choose} />
          </div>
        </details>
      )}
    </article>
  );
}
