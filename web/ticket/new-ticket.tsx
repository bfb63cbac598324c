import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { issuesOf, type Issue, type Schemas } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';
import { Form } from '../controls/form.tsx';
import { Heading } from '../controls/heading.tsx';
import { useDebounced } from '../data/use-debounced.ts';
import { useWrite } from '../data/use-write.ts';
import { IssueCards } from '../issues/issue-card.tsx';
import { DraftFields } from './draft-fields.tsx';
import { draftNames, emptyDraft, toBody, type Draft } from './draft.ts';

const bodyOf = (draft: Draft): Schemas['NewTicket'] => ({ ...toBody(draft), title: draft.title });

/** What saving this draft would warn of, from a dry run. */
function useWarnings(draft: Draft): Issue[] {
  const client = useClient();
  const { data = [] } = useQuery({
    queryKey: ['dry run', draft],
    queryFn: async ({ signal }) =>
      issuesOf(
        await client.createTicket({ body: bodyOf(draft), dryRun: true, quiet: true, signal }),
      ),
    enabled: draft.title.trim() !== '',
    gcTime: 0,
  });
  return data.filter(({ kind }) => kind === 'warning');
}

export function NewTicket(): ReactNode {
  const [, setSearch] = useSearchParams();
  const [draft, setDraft] = useState(emptyDraft);
  const settled = useDebounced(draft);
  const foreseen = useWarnings(settled);
  const { run, issues, isPending, sent } = useWrite(
    // Only what is on screen is acknowledged, so nobody saves past a warning that they never saw.
    (client, { draft, seen }: { draft: Draft; seen: Issue[] }) =>
      client.createTicket({ body: bodyOf(draft), acknowledge: seen, quiet: true }),
    ({ id }) => setSearch({ ticket: id }),
  );
  const refusing = sent?.draft === draft ? issues.filter(({ kind }) => kind === 'warning') : [];
  const warnings = refusing.length > 0 ? refusing : foreseen;
  const isWarned = warnings.length > 0 && (draft === settled || warnings === refusing);
  const errors = issues.filter(
    ({ kind, code }) => kind !== 'warning' && code !== 'request.warnings_rejected',
  );

  return (
    <div className="narrow stack">
      <Heading>New ticket</Heading>
      <div className="panel">
        <Form
          names={draftNames}
          issues={errors}
          onSubmit={() => run({ draft, seen: isWarned ? warnings : [] })}
          buttons={
            <>
              <button className="primary" aria-disabled={isPending}>
                {isWarned ? 'Create anyway' : 'Create'}
              </button>
              <Link className="button" href="?view=board">
                Cancel
              </Link>
            </>
          }
        >
          <DraftFields draft={draft} onChange={(change) => setDraft({ ...draft, ...change })} />
          {!isPending && <IssueCards issues={warnings} />}
        </Form>
      </div>
    </div>
  );
}
