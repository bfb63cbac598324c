import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useRoles, useSummary } from '../data/queries.ts';
import { UNRESOLVED } from './filter.ts';

interface View {
  label: string;
  filter: Record<string, string>;
  count?: 'unassigned' | 'awaitingReply' | 'overdue';
  forAgents?: boolean;
}

const linkTo = (view: string, filter: View['filter']): string =>
  `?${new URLSearchParams({ view, ...filter }).toString()}`;

const unassigned = { assignee: 'none', status: UNRESOLVED };
export const unassignedLink = linkTo('list', unassigned);

const views: View[] = [
  { label: 'All', filter: {} },
  { label: 'Mine', filter: { assignee: 'me', status: UNRESOLVED }, forAgents: true },
  { label: 'Unassigned', filter: unassigned, count: 'unassigned', forAgents: true },
  { label: 'Awaiting a reply', filter: { awaitingReply: 'true' }, count: 'awaitingReply' },
  { label: 'Overdue', filter: { overdue: 'true' }, count: 'overdue' },
];

const defining = ['assignee', 'awaitingReply', 'overdue'];

/** The filters that a morning starts with. Each is only a link. */
export function Views({ screen }: { screen: 'board' | 'list' }): ReactNode {
  const [search] = useSearchParams();
  const { isAgent } = useRoles();
  const summary = useSummary().data;
  return (
    <nav className="views" aria-label="Views">
      {views
        .filter(({ forAgents }) => isAgent || !forAgents)
        .map(({ label, filter, count }) => {
          const { status, ...inEveryColumn } = filter;
          const isOn = defining.every((name) => search.get(name) === (filter[name] ?? null));
          return (
            <Link
              key={label}
              href={linkTo(screen, screen === 'board' ? inEveryColumn : filter)}
              aria-current={isOn}
            >
              {label} {count && <b>{summary?.[count]}</b>}
            </Link>
          );
        })}
      {summary && <span className="quiet">{summary.resolvedLast7Days} resolved in 7 days</span>}
    </nav>
  );
}
