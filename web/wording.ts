import type { Schemas } from '../src/client/index.ts';

export type Ticket = Schemas['Ticket'];
export type Change = Schemas['TicketEvent']['changes'][number];

// Each table is keyed by a generated type, so a value that the service adds is a compile error.

export const statusLabels: Record<Ticket['status'], string> = {
  open: 'Open',
  in_progress: 'In progress',
  waiting: 'Waiting',
  resolved: 'Resolved',
  closed: 'Closed',
};

export const priorityLabels: Record<Ticket['priority'], string> = {
  low: 'Low',
  medium: 'Medium',
  high: 'High',
  critical: 'Critical',
};

export const fieldLabels: Record<Change['field'], string> = {
  title: 'Title',
  description: 'Description',
  priority: 'Priority',
  tags: 'Tags',
  dueAt: 'Due',
  status: 'Status',
  assignee: 'Assignee',
};

export const keysOf = <Key extends string>(labels: Record<Key, string>): Key[] =>
  Object.keys(labels) as Key[];

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Does what `<bdi>` does, where no markup can go: a person's text keeps its own direction. */
export const isolated = (text: string): string => `\u2068${text}\u2069`;
