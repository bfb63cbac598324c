import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { Summary } from '../board/summary.tsx';
import { Heading } from '../controls/heading.tsx';
import { useTickets } from '../data/queries.ts';
import { useDebounced } from '../data/use-debounced.ts';
import { Loaded } from '../issues/loaded.tsx';
import { Badges, StatusBadge } from '../ticket/badges.tsx';
import { formatTime } from '../time.ts';
import type { Ticket } from '../wording.ts';
import { Filters } from './filters.tsx';

const Table = ({ tickets }: { tickets: Ticket[] }): ReactNode => (
  <table className="tickets">
    <thead>
      <tr>
        <th>Ticket</th>
        <th>Status</th>
        <th>Priority and tags</th>
        <th>Assignee</th>
        <th>Changed</th>
      </tr>
    </thead>
    <tbody>
      {tickets.map((ticket) => (
        <tr key={ticket.id}>
          <td>
            <span className="quiet">#{ticket.number}</span>{' '}
            <Link href={`?ticket=${ticket.id}`}>{ticket.title}</Link>
          </td>
          <td>
            <StatusBadge status={ticket.status} />
          </td>
          <td>
            <Badges ticket={ticket} />
          </td>
          <td>{ticket.assignee?.name ?? <span className="quiet">Unassigned</span>}</td>
          <td className="quiet">{formatTime(ticket.updatedAt)}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

/** A cursor only leads forward, so the URL keeps the trail of them for the way back. */
function Paging({ next }: { next: string | null }): ReactNode {
  const [search] = useSearchParams();
  const trail = search.getAll('cursor');
  function linkTo(cursors: string[]): string {
    const filters = [...search].filter(([name]) => name !== 'cursor');
    return `?${new URLSearchParams([...filters, ...cursors.map((cursor) => ['cursor', cursor])]).toString()}`;
  }
  if (!next && trail.length === 0) return null;
  return (
    <nav className="row" aria-label="Pages">
      {trail.length > 0 && (
        <Link className="button" href={linkTo(trail.slice(0, -1))}>
          Previous
        </Link>
      )}
      <span className="quiet">Page {trail.length + 1}</span>
      {next && (
        <Link className="button" href={linkTo([...trail, next])}>
          Next
        </Link>
      )}
    </nav>
  );
}

export function List(): ReactNode {
  const search = useSearchParams()[0].toString();
  const settled = useDebounced(search);
  // The URL goes to the service as it is, which says what is wrong with one that was edited.
  const { view, ...query } = Object.fromEntries(new URLSearchParams(settled));
  const tickets = useTickets(query);
  const isStale = search !== settled || tickets.isPlaceholderData;

  return (
    <>
      <div className="row spread">
        <Heading>Tickets</Heading>
        <Summary />
      </div>
      <Filters />
      <Loaded query={tickets}>
        {({ items, nextCursor }) => (
          <div className="stack" aria-busy={isStale}>
            {items.length > 0 ? (
              <Table tickets={items} />
            ) : (
              <p className="empty">
                No ticket matches. <Link href="?view=list">Clear the filters</Link>
              </p>
            )}
            <Paging next={isStale ? null : nextCursor} />
          </div>
        )}
      </Loaded>
    </>
  );
}
