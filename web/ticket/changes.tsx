import type { ReactNode } from 'react';
import { formatTime } from '../time.ts';
import {
  fieldLabels,
  isolated,
  keysOf,
  priorityLabels,
  statusLabels,
  type Change,
  type Ticket,
} from '../wording.ts';

const labels: Partial<Record<Change['field'], Record<string, string>>> = {
  status: statusLabels,
  priority: priorityLabels,
};

function describe(field: Change['field'], value: Change['from']): string {
  if (Array.isArray(value)) return value.map(isolated).join(', ') || 'none';
  if (!value) return 'none';
  if (typeof value === 'object') return value.name;
  return field === 'dueAt' ? formatTime(value) : (labels[field]?.[value] ?? value);
}

export const changesBetween = (before: Ticket, after: Ticket): Change[] =>
  keysOf(fieldLabels)
    .map((field) => ({ field, from: before[field], to: after[field] }))
    .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to));

export const Changes = ({ changes }: { changes: Change[] }): ReactNode =>
  changes.map(({ field, from, to }) => (
    <p key={field} className="change">
      {fieldLabels[field]}: <del dir="auto">{describe(field, from)}</del> →{' '}
      <ins dir="auto">{describe(field, to)}</ins>
    </p>
  ));
