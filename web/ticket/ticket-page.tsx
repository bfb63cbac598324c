import { useRef, useState, type ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Heading } from '../controls/heading.tsx';
import { useTicket } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';
import type { Ticket } from '../wording.ts';
import { AssigneeSelect } from './assignee.tsx';
import { Badges, StatusBadge } from './badges.tsx';
import { CommentForm, Comments } from './comments.tsx';
import { EditForm } from './edit-form.tsx';
import { History } from './history.tsx';
import { MoveButtons, useMoves } from './moves.tsx';

export function TicketPage({ id }: { id: string }): ReactNode {
  return <Loaded query={useTicket(id)}>{(ticket) => <TicketView ticket={ticket} />}</Loaded>;
}

function TicketView({ ticket }: { ticket: Ticket }): ReactNode {
  const { id, number, title, description, status, requester, assignee, dueAt, createdAt } = ticket;
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const { make, dialog } = useMoves();
  const may = (action: Schemas['Action']['name']): boolean =>
    ticket.actions.some(({ name }) => name === action);

  function stopEditing(): void {
    setEditing(false);
    editButton.current?.focus();
  }

  return (
    <div className="ticket">
      <div className="stack head">
        <Heading>{`#${number} ${title}`}</Heading>
        <div className="row spread">
          <p className="row">
            <StatusBadge status={status} /> <Badges ticket={ticket} />
          </p>
          <div className="row" role="group" aria-label="Actions">
            <MoveButtons ticket={ticket} make={make} />
            {may('edit') && (
              <button ref={editButton} aria-expanded={isEditing} onClick={() => setEditing(true)}>
                Edit
              </button>
            )}
          </div>
        </div>
      </div>
      <div className="stack">
        <div className="panel">
          {isEditing ? (
            <EditForm ticket={ticket} onClose={stopEditing} />
          ) : (
            <p className={description ? 'text' : 'quiet'}>{description || 'No description.'}</p>
          )}
        </div>
        <section className="panel stack" aria-label="Comments">
          <h2>Comments</h2>
          <Comments id={id} />
          {may('comment') && <CommentForm id={id} />}
        </section>
      </div>
      <div className="stack">
        <dl className="panel">
          <dt>Assignee</dt>
          <dd>
            {may('assign') ? <AssigneeSelect ticket={ticket} /> : (assignee?.name ?? 'Unassigned')}
          </dd>
          <dt>Requester</dt>
          <dd>{requester.name}</dd>
          <dt>Opened</dt>
          <dd>{formatTime(createdAt)}</dd>
          <dt>Due</dt>
          <dd>{dueAt ? formatTime(dueAt) : 'No date'}</dd>
        </dl>
        <section className="panel stack" aria-label="History">
          <h2>History</h2>
          <History id={id} />
        </section>
      </div>
      {dialog}
    </div>
  );
}
