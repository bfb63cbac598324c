import { useState, type ReactNode } from 'react';
import { Field, Form } from '../controls/form.tsx';
import { useComments, useRoles } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';

export function Comments({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useComments(id)}>
      {(comments) =>
        comments.length === 0 ? (
          <p className="quiet">No comments yet.</p>
        ) : (
          comments.map(({ id, author, body, internal, createdAt }) => (
            <article key={id} className={internal ? 'comment internal' : 'comment'}>
              <p className="row small">
                <strong>{author.name}</strong>{' '}
                <span className="quiet">{formatTime(createdAt)}</span>
                {internal && <span className="badge high">Internal note</span>}
              </p>
              <p className="text">{body}</p>
            </article>
          ))
        )
      }
    </Loaded>
  );
}

export function CommentForm({ id }: { id: string }): ReactNode {
  const { isAgent } = useRoles();
  const [body, setBody] = useState('');
  const [internal, setInternal] = useState(false);
  const { run, issues, isPending } = useWrite(
    (client) => client.addComment({ params: { id }, body: { body, internal }, quiet: true }),
    () => setBody(''),
  );
  return (
    <Form
      names={['body']}
      issues={issues}
      onSubmit={run}
      buttons={
        <>
          <button className="primary" aria-disabled={isPending}>
            {internal ? 'Add note' : 'Send'}
          </button>
          {isAgent && (
            <label className="row">
              <input
                type="checkbox"
                checked={internal}
                onChange={({ target }) => setInternal(target.checked)}
              />
              Only agents see this
            </label>
          )}
        </>
      }
    >
      <Field name="body" label="Your comment">
        {(control) => (
          <textarea
            {...control}
            value={body}
            readOnly={isPending}
            onChange={({ target }) => setBody(target.value)}
          />
        )}
      </Field>
    </Form>
  );
}
