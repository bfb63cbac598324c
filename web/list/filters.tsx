import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { Options } from '../controls/options.tsx';
import { useAgents, type TicketQuery } from '../data/queries.ts';
import { priorityLabels, statusLabels } from '../wording.ts';

const sortLabels: Partial<Record<NonNullable<TicketQuery['sort']> | '', string>> = {
  '': 'Newest first',
  createdAt: 'Oldest first',
  '-updatedAt': 'Last changed',
  dueAt: 'Due soonest',
  '-priority': 'Highest priority',
  title: 'Title',
};

export function Filters(): ReactNode {
  const [search, setSearch] = useSearchParams();
  const agents = useAgents().data ?? [];

  /** The URL is the only state. A cursor belongs to one filter, so a change drops it. */
  const bound = (name: string) => ({
    value: search.get(name) ?? '',
    onChange({ target: { value } }: { target: { value: string } }): void {
      const next = new URLSearchParams(search);
      next.delete('cursor');
      if (value) next.set(name, value);
      else next.delete(name);
      setSearch(next, { replace: true });
    },
  });

  const selects: { name: keyof TicketQuery; label: string; labels: Record<string, string> }[] = [
    { name: 'status', label: 'Status', labels: { '': 'Any', ...statusLabels } },
    { name: 'priority', label: 'Priority', labels: { '': 'Any', ...priorityLabels } },
    {
      name: 'assignee',
      label: 'Assignee',
      labels: {
        '': 'Anyone',
        me: 'Me',
        none: 'Nobody',
        ...Object.fromEntries(agents.map(({ id, name }) => [id, name])),
      },
    },
    { name: 'overdue', label: 'Due', labels: { '': 'Any time', true: 'Overdue' } },
    { name: 'sort', label: 'Sort', labels: sortLabels },
  ];

  return (
    <search className="filters">
      <label className="field wide">
        Search
        <input type="search" placeholder="Title or description" {...bound('q')} />
      </label>
      <label className="field">
        Tag
        <input {...bound('tag')} />
      </label>
      {selects.map(({ name, label, labels }) => (
        <label key={name} className="field">
          {label}
          <select {...bound(name)}>
            <Options labels={labels} />
          </select>
        </label>
      ))}
    </search>
  );
}
