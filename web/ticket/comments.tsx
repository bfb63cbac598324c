import type { ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Latest } from '../controls/latest.tsx';
import { Prose } from '../controls/prose.tsx';
import { useComments } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';
import type { Ticket } from '../wording.ts';

function Comment({
  comment: { author, body, internal, createdAt },
  requesterId,
}: {
  comment: Schemas['Comment'];
  requesterId: string;
}): ReactNode {
  return (
    <article className={internal ? 'comment internal' : 'comment'}>
      <p className="row small">
        <strong dir="auto">{author.name}</strong>
        <span className="quiet">{formatTime(createdAt)}</span>
        {author.id === requesterId && <span className="badge">Requester</span>}
        {internal && <span className="badge high">Internal note</span>}
      </p>
      <Prose>{body}</Prose>
    </article>
  );
}

export function Comments({ ticket: { id, requester } }: { ticket: Ticket }): ReactNode {
  return (
    <Loaded query={useComments(id)}>
      {(comments) =>
        comments.length === 0 ? (
          <p className="quiet">No comments yet.</p>
        ) : (
          <Latest items={comments} noun="comments">
            {(shown) =>
              shown.map((comment) => (
                <Comment key={comment.id} comment={comment} requesterId={requester.id} />
              ))
            }
          </Latest>
        )
      }
    </Loaded>
  );
}
