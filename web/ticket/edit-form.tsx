import { useState, type ReactNode } from 'react';
import { Form } from '../controls/form.tsx';
import { useRoles } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import type { Change, Ticket } from '../wording.ts';
import { Changes, changesBetween } from './changes.tsx';
import { DraftFields } from './draft-fields.tsx';
import { draftNames, draftOf, toBody, type Draft } from './draft.ts';

const CONFLICT = 'request.version_mismatch';

/** Sends only what was typed, against the version that the person has seen. */
export function EditForm({ ticket, onClose }: { ticket: Ticket; onClose: () => void }): ReactNode {
  const { isAgent } = useRoles();
  const [seen, setSeen] = useState(ticket);
  const [typed, setTyped] = useState<Partial<Draft>>({});
  const [theirs, setTheirs] = useState<Change[]>();

  const { run, issues, isPending } = useWrite(async (client) => {
    const call = { params: { id: ticket.id }, quiet: true };
    const saved = await client.editTicket({ ...call, body: toBody(typed), version: seen.version });
    if (saved.isOk() || saved.error.code !== CONFLICT) return saved;

    const latest = await client.getTicket(call);
    if (latest.isErr()) return latest;
    setTheirs(changesBetween(seen, latest.value.data));
    setSeen(latest.value.data);
    return saved;
  }, onClose);

  return (
    <Form
      names={draftNames}
      issues={issues.filter(({ code }) => code !== CONFLICT)}
      onSubmit={run}
      buttons={
        <>
          <button className="primary" aria-disabled={isPending}>
            {theirs ? 'Save my version' : 'Save'}
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </>
      }
    >
      <DraftFields
        draft={{ ...draftOf(seen), ...typed }}
        onChange={(change) => setTyped({ ...typed, ...change })}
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
