import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { Options, type Choice } from '../controls/options.tsx';
import { useAgents, type TicketQuery } from '../data/queries.ts';
import { priorityLabels, statusLabels } from '../wording.ts';
import { UNRESOLVED } from './filter.ts';

const sortLabels: Partial<Record<NonNullable<TicketQuery['sort']> | '', string>> = {
  '': 'Newest first',
  createdAt: 'Oldest first',
  '-updatedAt': 'Last changed',
  dueAt: 'Due soonest',
  '-priority': 'Highest priority',
  title: 'Title',
};

interface Select {
  name: keyof TicketQuery;
  label: string;
  labels: Record<string, string> | Choice[];
  listOnly?: boolean;
}

function useSelects(): Select[] {
  const agents = useAgents().data ?? [];
  const statuses = { '': 'Any', [UNRESOLVED]: 'Unresolved', ...statusLabels };
  const assignees: Choice[] = [
    ...Object.entries({ '': 'Anyone', me: 'Me', none: 'Nobody' }),
    ...agents.map(({ id, name }): Choice => [id, name]),
  ];
  return [
    { name: 'status', label: 'Status', labels: statuses, listOnly: true },
    { name: 'priority', label: 'Priority', labels: { '': 'Any', ...priorityLabels } },
    { name: 'assignee', label: 'Assignee', labels: assignees },
    { name: 'overdue', label: 'Due', labels: { '': 'Any time', true: 'Overdue' } },
    { name: 'sort', label: 'Sort', labels: sortLabels, listOnly: true },
  ];
}

export function Filters({ screen }: { screen: 'board' | 'list' }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const selects = useSelects().filter(({ listOnly }) => screen === 'list' || !listOnly);
  // Only a narrow screen folds them.
  const [isUnfolded, setUnfolded] = useState(false);
  const inUse = [{ name: 'tag' }, ...selects].filter(({ name }) => search.has(name)).length;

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

  return (
    <search className="filters">
      <label className="field wide">
        <span>Search</span>
        <input type="search" dir="auto" placeholder="Search words, or #number" {...bound('q')} />
      </label>
      <button aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
        Filters {inUse > 0 && `(${inUse})`}
      </button>
      <label className="field">
        Tag
        <input dir="auto" {...bound('tag')} />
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
