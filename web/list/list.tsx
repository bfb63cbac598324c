import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { Heading } from '../controls/heading.tsx';
import { useKeptPlace } from '../controls/places.ts';
import { useTickets } from '../data/queries.ts';
import { useDownload } from '../files/use-download.ts';
import { Loaded } from '../issues/loaded.tsx';
import { queryIn, useFilter } from '../search/filter.ts';
import { Filters } from '../search/filters.tsx';
import { Views } from '../search/views.tsx';
import { Table } from './table.tsx';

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

/** Every match of the filter, and not only the page on show. */
function Export(): ReactNode {
  const { cursor, limit, ...query } = queryIn(useSearchParams()[0]);
  const download = useDownload((client, timeoutMs) => client.exportTickets({ query, timeoutMs }));
  return <button {...download}>Export CSV</button>;
}

export function List(): ReactNode {
  const { query, isTyping } = useFilter();
  const tickets = useTickets(query);
  const isStale = isTyping || tickets.isPlaceholderData;
  useKeptPlace(tickets.data !== undefined && !isStale);

  return (
    <>
      <div className="row title">
        <Heading>Tickets</Heading>
        <Views screen="list" />
        <Export />
      </div>
      <Filters screen="list" />
      <Loaded query={tickets}>
        {({ items, nextCursor }) => (
          <div className="stack" aria-busy={isStale}>
            {items.length > 0 ? (
              <Table tickets={items} sort={query.sort ?? '-createdAt'} />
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
