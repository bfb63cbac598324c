import { useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import { Field, Form } from '../controls/form.tsx';
import { bind, useDraft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';

const blank = { id: '', name: '' };

export interface AgentFormHandle {
  rename: (agent: typeof blank) => void;
}

export function AgentForm({ ref }: { ref: Ref<AgentFormHandle> }): ReactNode {
  const draft = useDraft('agent', blank);
  const nameInput = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => ({
    rename({ id, name }) {
      draft.change({ id, name });
      nameInput.current?.focus();
    },
  }));

  const { run, issues, isPending } = useWrite(async (client) => {
    const { id, name } = draft.value;
    const call = { params: { id: id.trim() }, quiet: true };
    // Saving replaces the whole agent, so what this form does not show has to be sent as it is.
    const known = await client.getAgent(call);
    if (known.isErr() && known.error.code !== 'agent.not_found') return known;
    const available = known.isOk() ? known.value.data.available : true;
    return draft.send(() => client.saveAgent({ ...call, body: { name, available } }));
  });
  return (
    <Form
      names={Object.keys(blank)}
      issues={issues}
      onSubmit={run}
      buttons={
        <button className="primary" aria-disabled={isPending}>
          Save agent
        </button>
      }
    >
      <h2>Add or rename an agent</h2>
      <div className="fields">
        <Field name="id" label="Id (the token's sub)">
          {(control) => <input required {...control} {...bind(draft, 'id')} />}
        </Field>
        <Field name="name" label="Name">
          {(control) => <input ref={nameInput} {...control} {...bind(draft, 'name')} />}
        </Field>
      </div>
    </Form>
  );
}
