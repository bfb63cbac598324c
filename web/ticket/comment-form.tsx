import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { Schemas } from '../../src/client/index.ts';
import { Field, Form } from '../controls/form.tsx';
import { commentsKey, useComments, useRoles } from '../data/queries.ts';
import { bind } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import { FilePicker } from '../files/file-picker.tsx';
import { useTray } from '../files/use-tray.ts';
import { useCommentDraft } from './unsent.ts';

/** Opens the ticket with the cursor in this form. */
export const replyLink = (id: string): string => `?ticket=${id}&reply=true`;

export function CommentForm({ id, takesFiles }: { id: string; takesFiles: boolean }): ReactNode {
  const { isAgent } = useRoles();
  const queries = useQueryClient();
  const draft = useCommentDraft(id);
  const tray = useTray(id);
  const { body, internal } = draft.value;
  const hasFiles = tray.files.length > 0;

  const { run, issues, isPending } = useWrite(
    (client) =>
      draft.send((idempotencyKey) =>
        client.addComment({ params: { id }, body: draft.value, idempotencyKey, quiet: true }),
      ),
    (comment) => {
      // Were it to reset, a second note would go to the requester unawares.
      draft.change({ internal: comment.internal });
      queries.setQueryData<Schemas['Comment'][]>(commentsKey(id), (comments) =>
        comments?.some(({ id }) => id === comment.id) ? comments : comments?.concat(comment),
      );
    },
  );

  function submit(): void {
    if (body.trim() !== '' || !hasFiles) run();
    tray.sendTo(id);
  }

  const box = useRef<HTMLTextAreaElement>(null);
  const [search, setSearch] = useSearchParams();
  // It waits for the comments, which would push the box out of sight again.
  const isCalled = !useComments(id).isPending && search.has('reply');
  useEffect(() => {
    if (!isCalled) return;
    box.current?.focus();
    setSearch({ ticket: id }, { replace: true });
  }, [isCalled, id, setSearch]);

  return (
    <Form
      names={['body']}
      issues={issues}
      onSubmit={submit}
      buttons={
        <>
          <button className="primary" aria-disabled={isPending} title="Ctrl+Enter">
            {internal ? 'Add note' : 'Send'}
          </button>
          {isAgent && (
            <label className="row">
              <input
                type="checkbox"
                checked={internal}
                onChange={({ target }) => draft.change({ internal: target.checked })}
              />
              Only agents see this
            </label>
          )}
        </>
      }
    >
      <Field name="body" label="Your comment">
        {(control) => (
          <textarea ref={box} {...control} {...bind(draft, 'body')} readOnly={isPending} />
        )}
      </Field>
      {(takesFiles || hasFiles) && <FilePicker tray={tray} />}
      {internal && hasFiles && (
        <p className="issue warning" role="status">
          The requester sees every file, even one that is sent with a note.
        </p>
      )}
    </Form>
  );
}
