import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useSummary, useTickets } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { StatusBadge } from '../ticket/badges.tsx';
import { statusLabels, type Ticket } from '../wording.ts';

interface Props {
  status: Ticket['status'];
  /** Given only while a ticket that may come here is dragged. */
  onDrop?: () => void;
  children: (ticket: Ticket) => ReactNode;
}

export function Column({ status, onDrop, children }: Props): ReactNode {
  const tickets = useTickets({ status: [status], sort: '-updatedAt' });
  const count = useSummary().data?.byStatus[status];
  return (
    <section
      className={onDrop ? 'column accepts' : 'column'}
      aria-label={statusLabels[status]}
      onDragOver={(event) => onDrop && event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        onDrop?.();
      }}
    >
      <h2 className="row spread">
        <StatusBadge status={status} /> <span className="quiet">{count}</span>
      </h2>
      <Loaded query={tickets}>
        {({ items, nextCursor }) => (
          <>
            {items.length === 0 && <p className="empty">No tickets</p>}
            {items.map(children)}
            {nextCursor && <Link href={`?view=list&status=${status}`}>See all {count}</Link>}
          </>
        )}
      </Loaded>
    </section>
  );
}
