import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { issuesOf, type Issue, type Schemas } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';
import { Form } from '../controls/form.tsx';
import { Heading } from '../controls/heading.tsx';
import { useDebounced } from '../data/use-debounced.ts';
import { useDraft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import { FilePicker } from '../files/file-picker.tsx';
import { useTray } from '../files/use-tray.ts';
import { IssueCards } from '../issues/issue-card.tsx';
import { TicketFields } from './ticket-fields.tsx';
import { nothingTyped, toBody, typedNames, type Typed } from './typed.ts';

const bodyOf = (typed: Typed): Schemas['NewTicket'] => ({ ...toBody(typed), title: typed.title });

/** What saving this draft would warn of, from a dry run. */
function useWarnings(typed: Typed): Issue[] {
  const client = useClient();
  const { data = [] } = useQuery({
    queryKey: ['dry run', typed],
    queryFn: async ({ signal }) =>
      issuesOf(
        await client.createTicket({ body: bodyOf(typed), dryRun: true, quiet: true, signal }),
      ),
    enabled: typed.title.trim() !== '',
    gcTime: 0,
  });
  return data.filter(({ kind }) => kind === 'warning');
}

export function NewTicket(): ReactNode {
  const [, setSearch] = useSearchParams();
  const draft = useDraft('new ticket', nothingTyped);
  const tray = useTray('new');
  // Compared as text, since each reading of a draft makes a new object.
  const text = JSON.stringify(draft.value);
  const settled = useDebounced(text);
  const foreseen = useWarnings(JSON.parse(settled) as Typed);

  const { run, issues, isPending, sent } = useWrite(
    // Only what is on screen is acknowledged, so nobody saves past a warning that they never saw.
    async (client, { seen }: { text: string; seen: Issue[] }) => {
      const call = { body: bodyOf(draft.value), acknowledge: seen, quiet: true };
      const answer = await draft.send((idempotencyKey) =>
        client.createTicket({ ...call, idempotencyKey }),
      );
      if (answer.isOk()) tray.sendTo(answer.value.data.id);
      return answer;
    },
    ({ id }) => setSearch({ ticket: id }),
  );
  const refusing = sent?.text === text ? issues.filter(({ kind }) => kind === 'warning') : [];
  const warnings = refusing.length > 0 ? refusing : foreseen;
  const isWarned = warnings.length > 0 && (text === settled || warnings === refusing);
  const errors = issues.filter(
    ({ kind, code }) => kind !== 'warning' && code !== 'request.warnings_rejected',
  );

  function cancel(): void {
    draft.discard();
    for (const { key } of tray.files) tray.remove(key);
  }

  return (
    <div className="narrow stack">
      <Heading>New ticket</Heading>
      <div className="panel">
        <Form
          names={typedNames}
          issues={errors}
          onSubmit={() => isPending || run({ text, seen: isWarned ? warnings : [] })}
          onEscape={() => setSearch({ view: 'board' })}
          buttons={
            <>
              <button className="primary" aria-disabled={isPending}>
                {isWarned ? 'Create anyway' : 'Create'}
              </button>
              <Link className="button" href="?view=board" onClick={cancel}>
                Cancel
              </Link>
            </>
          }
        >
          <TicketFields value={draft.value} change={draft.change} />
          <FilePicker tray={tray} />
          {!isPending && <IssueCards issues={warnings} />}
        </Form>
      </div>
    </div>
  );
}
