import type { ReactNode } from 'react';
import { priorityLabels, statusLabels, type Ticket } from '../wording.ts';

export const StatusBadge = ({ status }: Pick<Ticket, 'status'>): ReactNode => (
  <span className={`status ${status}`}>{statusLabels[status]}</span>
);

export const Badges = ({
  ticket: { priority, overdue, awaitingReply, tags },
}: {
  ticket: Ticket;
}): ReactNode => (
  <span className="badges">
    <span className={`badge ${priority}`}>{priorityLabels[priority]}</span>
    {overdue && <span className="badge critical">Overdue</span>}
    {awaitingReply && <span className="badge reply">Awaiting a reply</span>}
    {tags.map((tag) => (
      <span key={tag} className="badge tag" dir="auto">
        {tag}
      </span>
    ))}
  </span>
);
