import { useEffect, useRef, type ReactNode } from 'react';
import { Field, Form } from '../controls/form.tsx';
import { bind, useDraft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import { capitalised, type Ticket } from '../wording.ts';
import { isFinal, sendMove, type Chosen } from './moves.tsx';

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

  const draft = useDraft(`${move.name} ${ticket.id}`, { note: '' });
  const body = move.needsNote || draft.value.note.trim() ? draft.value : {};
  const { run, issues, isPending } = useWrite(
    (client) =>
      draft.send((idempotencyKey) =>
        sendMove(client, chosen, { body, idempotencyKey, quiet: true }),
      ),
    (moved) => {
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
        <Field name="note" label={move.needsNote ? 'Note to the requester' : 'Comment (optional)'}>
          {(control) => <textarea {...control} {...bind(draft, 'note')} />}
        </Field>
      </Form>
    </dialog>
  );
}
