import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { AnyCall, Client, Schemas } from '../../src/client/index.ts';
import { Field, Form } from '../controls/form.tsx';
import { useWrite } from '../data/use-write.ts';
import { capitalised, type Ticket } from '../wording.ts';

type Action = Schemas['Action'];
export type Move = Action & {
  name: Exclude<Action['name'], 'edit' | 'assign' | 'comment'>;
  to: Ticket['status'];
};

interface Chosen {
  ticket: Ticket;
  move: Move;
}

/** The page holds no workflow rule. A move is an action that says where it leads. */
export const movesOf = ({ actions }: Ticket): Move[] =>
  actions.filter((action): action is Move => action.to !== undefined);

function sendMove(client: Client, { ticket, move }: Chosen, note?: string): AnyCall<Ticket> {
  // Whether a body is required is known only at run time, from `needsNote`.
  const send = client[`${move.name}Ticket`] as Client['startTicket'];
  return send({ params: { id: ticket.id }, body: { note }, quiet: move.needsNote });
}

function NoteDialog({
  chosen,
  onMoved,
  onClose,
}: {
  chosen: Chosen;
  onMoved?: (ticket: Ticket) => void;
  onClose: () => void;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const [note, setNote] = useState('');
  const { run, issues } = useWrite(
    (client) => sendMove(client, chosen, note),
    (ticket) => {
      close();
      onMoved?.(ticket);
    },
  );
  const title = `${capitalised(chosen.move.name)} ticket ${chosen.ticket.number}`;

  return (
    <dialog ref={dialog} className="panel" aria-label={title} onClose={onClose}>
      <Form
        names={['note']}
        issues={issues}
        onSubmit={run}
        buttons={
          <>
            <button className="primary">{title}</button>
            <button type="button" onClick={close}>
              Cancel
            </button>
          </>
        }
      >
        <h2>{chosen.ticket.title}</h2>
        <Field name="note" label="Note to the requester">
          {(control) => (
            <textarea {...control} value={note} onChange={({ target }) => setNote(target.value)} />
          )}
        </Field>
      </Form>
    </dialog>
  );
}

/** Makes a move, and first asks for a note if it needs one. The caller renders `dialog`. */
export function useMoves(onMoved?: (ticket: Ticket) => void): {
  make: (ticket: Ticket, move: Move) => void;
  dialog: ReactNode;
} {
  const [asking, setAsking] = useState<Chosen>();
  const { run } = useWrite((client, chosen: Chosen) => sendMove(client, chosen), onMoved);
  return {
    make: (ticket, move) => (move.needsNote ? setAsking : run)({ ticket, move }),
    dialog: asking && (
      <NoteDialog chosen={asking} onMoved={onMoved} onClose={() => setAsking(undefined)} />
    ),
  };
}

export const MoveButtons = ({
  ticket,
  make,
}: {
  ticket: Ticket;
  make: (ticket: Ticket, move: Move) => void;
}): ReactNode =>
  movesOf(ticket).map((move) => (
    <button key={move.name} onClick={() => make(ticket, move)}>
      {capitalised(move.name)}
    </button>
  ));
