import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Field, Form } from '../controls/form.tsx';
import { bind, useDraft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import { capitalised, type Ticket } from '../wording.ts';
import { isFinal, sendMove, type Chosen } from './moves.tsx';
import { useCommentDraft, useUnsent } from './unsent.ts';

interface Props {
  chosen: Chosen;
  onMoved: (ticket: Ticket) => void;
  onClose: () => void;
}

export function MoveDialog({ chosen, onMoved, onClose }: Props): ReactNode {
  const { ticket, move } = chosen;
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();

  // A typed reply becomes the note, unless this dialog has a draft of its own. A note is public.
  const reply = useCommentDraft(ticket.id);
  const offered = reply.value.internal ? '' : reply.value.body;
  const draft = useDraft(`${move.name} ${ticket.id}`, { note: offered });
  const [takesReply] = useState(draft.isBlank && offered.trim() !== '');
  const { hasText, hasFiles } = useUnsent()(ticket.id);
  const unsent = [hasText && !takesReply && 'text', hasFiles && 'files'].filter(Boolean);

  const body = move.needsNote || draft.value.note.trim() ? draft.value : {};
  const { run, issues, isPending } = useWrite(
    (client) =>
      draft.send((idempotencyKey) =>
        sendMove(client, chosen, { body, idempotencyKey, quiet: true }),
      ),
    (moved) => {
      if (takesReply && 'note' in body) reply.discard();
      close();
      onMoved(moved);
    },
  );
  const title = `${capitalised(move.name)} ticket ${ticket.number}`;

  return (
    <dialog ref={dialog} className="panel" aria-label={title} onClose={onClose}>
      <Form
        names={['note']}
        issues={issues}
        onSubmit={run}
        buttons={
          <>
            <button className="primary" aria-disabled={isPending}>
              {title}
            </button>
            <button type="button" onClick={close}>
              Cancel
            </button>
          </>
        }
      >
        <h2 dir="auto">{ticket.title}</h2>
        {isFinal(move) && <p>This cannot be undone: a closed ticket stays closed.</p>}
        {takesReply && <p>Your reply is not sent yet. It will go with this move.</p>}
        {unsent.length > 0 && (
          <p className="issue warning" role="status">
            This does not send the {unsent.join(' and ')} in your comment form. Cancel to go back to
            it.
          </p>
        )}
        <Field name="note" label={move.needsNote ? 'Note to the requester' : 'Comment (optional)'}>
          {(control) => <textarea {...control} {...bind(draft, 'note')} />}
        </Field>
      </Form>
    </dialog>
  );
}
