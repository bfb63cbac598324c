import type { ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Latest } from '../controls/latest.tsx';
import { useHistory } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';
import { Changes } from './changes.tsx';

const verbs: Record<Schemas['TicketEvent']['type'], string> = {
  'ticket.created': 'opened it',
  'ticket.updated': 'edited it',
  'ticket.status_changed': 'moved it',
  'ticket.assigned': 'changed the assignee',
  'ticket.commented': 'commented',
};

/** Without the comments, which are on the same page and would bury the changes. */
export function History({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useHistory(id)}>
      {(events) => (
        <Latest items={events.filter(({ commentId }) => !commentId)} noun="entries">
          {(shown) => (
            <ol className="history small">
              {shown.toReversed().map(({ id, type, actor, at, changes }) => (
                <li key={id}>
                  <p>
                    <strong dir="auto">{actor.name}</strong> {verbs[type]}
                  </p>
                  {type !== 'ticket.created' && <Changes changes={changes} />}
                  <p className="quiet">{formatTime(at)}</p>
                </li>
              ))}
            </ol>
          )}
        </Latest>
      )}
    </Loaded>
  );
}
