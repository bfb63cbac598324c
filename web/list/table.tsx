import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Badges, StatusBadge } from '../ticket/badges.tsx';
import { formatTime } from '../time.ts';
import type { Ticket } from '../wording.ts';

const timeLabels = { createdAt: 'Opened', updatedAt: 'Changed', dueAt: 'Due' };

/** Every row shows its title and priority. Of its times, it shows the one that it is sorted by. */
export function Table({ tickets, sort }: { tickets: Ticket[]; sort: string }): ReactNode {
  const field = sort.replace('-', '');
  const time = field === 'createdAt' || field === 'dueAt' ? field : 'updatedAt';
  return (
    <table className="tickets">
      <thead>
        <tr>
          <th>Ticket</th>
          <th>Status</th>
          <th>Priority and tags</th>
          <th>Requester</th>
          <th>Assignee</th>
          <th>{timeLabels[time]}</th>
        </tr>
      </thead>
      <tbody>
        {tickets.map((ticket) => (
          <tr key={ticket.id}>
            <td>
              <span className="quiet">#{ticket.number}</span>{' '}
              <Link href={`?ticket=${ticket.id}`} dir="auto">
                {ticket.title}
              </Link>
            </td>
            <td>
              <StatusBadge status={ticket.status} />
            </td>
            <td>
              <Badges ticket={ticket} />
            </td>
            <td data-label="From">
              <bdi>{ticket.requester.name}</bdi>
            </td>
            <td data-label={ticket.assignee && 'For'} className={ticket.assignee ? '' : 'quiet'}>
              <bdi>{ticket.assignee?.name ?? 'Unassigned'}</bdi>
            </td>
            <td data-label={timeLabels[time]} className="quiet">
              {ticket[time] ? formatTime(ticket[time]) : 'No date'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
