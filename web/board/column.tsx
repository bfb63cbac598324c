import type { ReactNode } from 'react';
import { useKeptPlace } from '../controls/places.ts';
import { useColumn, useSummary, type TicketQuery } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { StatusBadge } from '../ticket/badges.tsx';
import { statusLabels, type Ticket } from '../wording.ts';

interface Props {
  status: Ticket['status'];
  filter: TicketQuery;
  /** Given only while a ticket that may come here is dragged. */
  onDrop?: () => void;
  children: (ticket: Ticket) => ReactNode;
}

export function Column({ status, filter, onDrop, children }: Props): ReactNode {
  const column = useColumn({ ...filter, status: [status], sort: '-updatedAt' });
  const { data, hasNextPage, isFetching, isPlaceholderData, fetchNextPage } = column;
  useKeptPlace(data !== undefined, status);
  const total = useSummary().data?.byStatus[status];
  // The summary knows no filter, so under one the column counts what it has read.
  const isFiltered = Object.values(filter).some(Boolean);
  const count = isFiltered ? data && `${data.length}${hasNextPage ? '+' : ''}` : total;

  async function showMore(): Promise<void> {
    // A read of the next page would cancel one that is bringing the earlier pages up to date.
    if (column.isRefetching) await column.refetch({ cancelRefetch: false });
    await fetchNextPage({ cancelRefetch: false });
  }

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
      <div className="cards" data-scrolls={status} aria-busy={isPlaceholderData}>
        <Loaded query={column}>
          {(tickets) =>
            tickets.length === 0 ? <p className="empty">No tickets</p> : tickets.map(children)
          }
        </Loaded>
        {hasNextPage && (
          <button aria-disabled={isFetching} onClick={() => void showMore()}>
            Show more
          </button>
        )}
      </div>
    </section>
  );
}
