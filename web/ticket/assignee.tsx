import { useRef, useState, type ReactNode } from 'react';
import { Form } from '../controls/form.tsx';
import { Options, type Choice } from '../controls/options.tsx';
import { useAgents } from '../data/queries.ts';
import type { Ticket } from '../wording.ts';
import { AssignToMe } from './assign-to-me.tsx';
import { useAssign } from './use-assign.tsx';

/** A choice waits to be confirmed, since each arrow key in a closed select is a choice. */
export function AssigneeForm({ ticket: { id, assignee } }: { ticket: Ticket }): ReactNode {
  const agents = useAgents().data ?? [];
  const select = useRef<HTMLSelectElement>(null);
  const [chosen, setChosen] = useState<string>();
  const current = assignee?.id ?? '';
  const shown = chosen ?? current;

  function reset(): void {
    setChosen(undefined);
    select.current?.focus();
  }
  const assign = useAssign(id, assignee?.id, reset);
  const { run, isPending, objection } = assign;

  function cancel(): void {
    assign.forget();
    reset();
  }

  const choices = agents.map(({ id, name, available }): Choice => [
    id,
    available ? name : `${name} (unavailable)`,
  ]);
  if (assignee && !agents.some((agent) => agent.id === current))
    choices.unshift([current, assignee.name]);

  return (
    <Form
      names={[]}
      issues={[]}
      onSubmit={() => shown !== current && run(shown || null)}
      onEscape={cancel}
      buttons={
        shown === current ? (
          <AssignToMe assign={assign} unless={current} />
        ) : (
          <>
            {objection}
            <button className="primary" aria-disabled={isPending}>
              {shown ? 'Assign' : 'Unassign'}
              {objection && ' anyway'}
            </button>
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </>
        )
      }
    >
      <select
        ref={select}
        aria-label="Assignee"
        value={shown}
        onChange={({ target }) => setChosen(target.value === current ? undefined : target.value)}
      >
        <Options labels={[['', 'Unassigned'], ...choices]} />
      </select>
    </Form>
  );
}
