import { useState, type ReactNode } from 'react';
import type { AnyAnswer, Client } from '../../src/client/index.ts';
import { Form } from '../controls/form.tsx';
import { useRoles } from '../data/queries.ts';
import { useDraft, type Draft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import type { Change, Ticket } from '../wording.ts';
import { Changes, changesBetween } from './changes.tsx';
import { TicketFields } from './ticket-fields.tsx';
import { asTyped, toBody, typedNames, type Typed } from './typed.ts';

const CONFLICT = 'request.version_mismatch';

/** What was typed, and the ticket as it was seen when the typing began. */
type Edit = Partial<Typed> & { seen?: Ticket };

export const useEditDraft = (id: string): Draft<Edit> => useDraft<Edit>(`edit ${id}`, {});

/** Sends only what was typed, against the version that the person has seen. */
export function EditForm({ ticket, onClose }: { ticket: Ticket; onClose: () => void }): ReactNode {
  const { isAgent } = useRoles();
  const draft = useEditDraft(ticket.id);
  const [opened] = useState(ticket);
  const { seen = opened, ...typed } = draft.value;
  const [theirs, setTheirs] = useState<Change[]>();
  const call = { params: { id: ticket.id }, quiet: true };

  async function save(client: Client, { version }: Ticket): Promise<AnyAnswer<Ticket>> {
    const saved = await draft.send((idempotencyKey) =>
      client.editTicket({ ...call, body: toBody(typed), version, idempotencyKey }),
    );
    if (saved.isOk() || saved.error.code !== CONFLICT) return saved;

    const read = await client.getTicket(call);
    if (read.isErr()) return read;
    const latest = read.value.data;
    // An assignment or a move raises the version too, but touches nothing in this form.
    const changes = changesBetween(seen, latest).filter(({ field }) => typedNames.includes(field));
    if (changes.length === 0 && latest.version > version) return save(client, latest);
    setTheirs(changes);
    draft.change({ seen: latest });
    return saved;
  }
  const { run, issues, isPending } = useWrite((client) => save(client, seen), onClose);

  function cancel(): void {
    draft.discard();
    onClose();
  }

  return (
    <Form
      names={typedNames}
      issues={issues.filter(({ code }) => code !== CONFLICT)}
      onSubmit={run}
      onEscape={onClose}
      buttons={
        <>
          <button className="primary" aria-disabled={isPending}>
            {theirs ? 'Save my version' : 'Save'}
          </button>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </>
      }
    >
      <TicketFields
        value={{ ...asTyped(seen), ...typed }}
        change={(change) => draft.change({ ...change, seen })}
        textOnly={!isAgent}
      />
      {theirs && (
        <div className="issue error" role="alert">
          <p>
            <strong>Someone changed this ticket while you were editing</strong> What you typed is
            still here, and is not saved yet.
          </p>
          <Changes changes={theirs} />
        </div>
      )}
    </Form>
  );
}
