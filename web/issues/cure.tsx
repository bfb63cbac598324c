import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Issue } from '../../src/client/index.ts';
import { unassignedLink } from '../search/views.tsx';
import { AssignToMe } from '../ticket/assign-to-me.tsx';
import { replyLink } from '../ticket/comment-form.tsx';
import { useAssign } from '../ticket/use-assign.tsx';

interface About {
  ticketId: string;
  assigneeId?: string;
}

function Take({ ticketId, assigneeId, onDone }: About & { onDone: () => void }): ReactNode {
  return <AssignToMe assign={useAssign(ticketId, assigneeId, onDone)} />;
}

/** The one step that answers a warning, where there is such a step. */
export function Cure({ issue, onDone }: { issue: Issue; onDone: () => void }): ReactNode {
  const { ticketId, assigneeId } = (issue.meta ?? {}) as Partial<About>;
  const link = (href: string, label: string): ReactNode => (
    <Link href={href} onClick={onDone}>
      {label}
    </Link>
  );
  switch (issue.code) {
    case 'ticket.started_unassigned':
    case 'agent.unavailable':
      return ticketId && <Take ticketId={ticketId} assigneeId={assigneeId} onDone={onDone} />;
    case 'ticket.resolved_without_reply':
      return ticketId && link(replyLink(ticketId), 'Write a reply');
    case 'ticket.comment_on_closed':
      return link('?view=new', 'Open a new ticket');
    case 'agent.tickets_unassigned':
      return link(unassignedLink, 'Show unassigned tickets');
    default:
      return null;
  }
}
