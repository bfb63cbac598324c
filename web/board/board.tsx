import { useState, type ReactNode } from 'react';
import { Heading } from '../controls/heading.tsx';
import { useKeptPlace } from '../controls/places.ts';
import { useFilter } from '../search/filter.ts';
import { Filters } from '../search/filters.tsx';
import { Views } from '../search/views.tsx';
import { movesOf } from '../ticket/moves.tsx';
import { useMoves } from '../ticket/use-moves.tsx';
import { keysOf, statusLabels, type Ticket } from '../wording.ts';
import { Card } from './card.tsx';
import { Column } from './column.tsx';

export function Board(): ReactNode {
  const [dragged, setDragged] = useState<Ticket>();
  const [moved, setMoved] = useState<Ticket>();
  const { make, dialog } = useMoves(setMoved);
  const { q, tag, priority, assignee, overdue, awaitingReply } = useFilter().query;
  const filter = { q, tag, priority, assignee, overdue, awaitingReply };
  useKeptPlace(true, 'columns');

  function dropInto(status: Ticket['status']): (() => void) | undefined {
    const move = dragged && movesOf(dragged).find(({ to }) => to === status);
    return move && (() => make(dragged, move));
  }

  return (
    <>
      <div className="row title">
        <Heading>Board</Heading>
        <Views screen="board" />
      </div>
      <Filters screen="board" />
      <div className="columns" data-scrolls="columns">
        {keysOf(statusLabels).map((status) => (
          <Column key={status} status={status} filter={filter} onDrop={dropInto(status)}>
            {(ticket) => (
              <Card
                key={ticket.id}
                ticket={ticket}
                make={make}
                onDrag={setDragged}
                justMoved={ticket.id === moved?.id && ticket.version === moved.version}
              />
            )}
          </Column>
        ))}
      </div>
      <p className="unseen" aria-live="polite">
        {moved && `Ticket ${moved.number} moved to ${statusLabels[moved.status]}.`}
      </p>
      {dialog}
    </>
  );
}
