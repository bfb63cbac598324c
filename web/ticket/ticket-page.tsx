import { useRef, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../src/client/index.ts';
import { Heading } from '../controls/heading.tsx';
import { Prose } from '../controls/prose.tsx';
import { useTicket } from '../data/queries.ts';
import { Attachments } from '../files/attachments.tsx';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';
import type { Ticket } from '../wording.ts';
import { AssigneeForm } from './assignee.tsx';
import { Badges, StatusBadge } from './badges.tsx';
import { CommentForm, replyLink } from './comment-form.tsx';
import { Comments } from './comments.tsx';
import { EditForm, useEditDraft } from './edit-form.tsx';
import { History } from './history.tsx';
import { MoveButtons } from './moves.tsx';
import { useMoves } from './use-moves.tsx';

const allows = ({ actions }: Ticket, action: Schemas['Action']['name']): boolean =>
  actions.some(({ name }) => name === action);

export function TicketPage({ id }: { id: string }): ReactNode {
  return <Loaded query={useTicket(id)}>{(ticket) => <TicketView ticket={ticket} />}</Loaded>;
}

function Facts({ ticket }: { ticket: Ticket }): ReactNode {
  const { requester, assignee, dueAt, createdAt } = ticket;
  return (
    <dl className="panel">
      <dt>Assignee</dt>
      <dd>
        {allows(ticket, 'assign') ? (
          <AssigneeForm ticket={ticket} />
        ) : (
          <bdi>{assignee?.name ?? 'Unassigned'}</bdi>
        )}
      </dd>
      <dt>Requester</dt>
      <dd>
        <bdi>{requester.name}</bdi>
      </dd>
      <dt>Opened</dt>
      <dd>{formatTime(createdAt)}</dd>
      <dt>Due</dt>
      <dd>{dueAt ? formatTime(dueAt) : 'No date'}</dd>
    </dl>
  );
}

function TicketView({ ticket }: { ticket: Ticket }): ReactNode {
  const { id, number, title, description, status } = ticket;
  const [isEditing, setEditing] = useState(!useEditDraft(id).isBlank);
  const editButton = useRef<HTMLButtonElement>(null);
  const actions = useRef<HTMLDivElement>(null);
  // The button that made the move is gone. On the next one, a second Enter would move it again.
  const { make, dialog } = useMoves(() => {
    if (!document.activeElement?.closest('.ticket form')) actions.current?.focus();
  });

  function stopEditing(): void {
    setEditing(false);
    editButton.current?.focus();
  }

  return (
    <div className="ticket">
      <div className="stack head">
        <Heading prefix={`#${number}`}>{title}</Heading>
        <div className="row spread">
          <p className="row">
            <StatusBadge status={status} /> <Badges ticket={ticket} />
          </p>
          <div ref={actions} className="row" role="group" aria-label="Actions" tabIndex={-1}>
            <MoveButtons ticket={ticket} make={make} />
            {allows(ticket, 'edit') && (
              <button ref={editButton} aria-expanded={isEditing} onClick={() => setEditing(true)}>
                Edit
              </button>
            )}
            <Link className="button" href={replyLink(id)} replace>
              Reply
            </Link>
          </div>
        </div>
      </div>
      <div className="stack thread">
        <div className="panel description">
          {isEditing ? (
            <EditForm ticket={ticket} onClose={stopEditing} />
          ) : description ? (
            <Prose>{description}</Prose>
          ) : (
            <p className="quiet">No description.</p>
          )}
        </div>
        <section className="panel stack comments" aria-label="Comments">
          <h2>Comments</h2>
          <Comments ticket={ticket} />
          {allows(ticket, 'comment') && <CommentForm id={id} takesFiles={allows(ticket, 'edit')} />}
        </section>
      </div>
      <div className="stack side">
        <Facts ticket={ticket} />
        <Attachments id={id} />
        <section className="panel stack log" aria-label="History">
          <h2>History</h2>
          <History id={id} />
        </section>
      </div>
      {dialog}
    </div>
  );
}
