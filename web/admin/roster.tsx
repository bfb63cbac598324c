import { useState, type ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Field, Form } from '../controls/form.tsx';
import { Heading } from '../controls/heading.tsx';
import { useAgents } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import { Loaded } from '../issues/loaded.tsx';

function AgentRow({ id, name, available }: Schemas['Agent']): ReactNode {
  const params = { id };
  const toggle = useWrite((client) =>
    client.saveAgent({ params, body: { name, available: !available } }),
  );
  const remove = useWrite((client) => client.removeAgent({ params }));
  const question = `Remove ${name}? Their unresolved tickets lose their assignee.`;
  return (
    <li className="row spread">
      <p>
        <strong>{name}</strong> <code className="quiet">{id}</code>
      </p>
      <div className="row">
        <label className="row">
          <input type="checkbox" checked={available} onChange={() => toggle.run()} /> Available
        </label>
        <button aria-label={`Remove ${name}`} onClick={() => confirm(question) && remove.run()}>
          Remove
        </button>
      </div>
    </li>
  );
}

function AgentForm(): ReactNode {
  const [id, setId] = useState('');
  const [name, setName] = useState('');
  const { run, issues } = useWrite(
    (client) => client.saveAgent({ params: { id }, body: { name }, quiet: true }),
    () => {
      setId('');
      setName('');
    },
  );
  return (
    <Form
      names={['id', 'name']}
      issues={issues}
      onSubmit={run}
      buttons={<button className="primary">Save agent</button>}
    >
      <h2>Add or rename an agent</h2>
      <div className="fields">
        <Field name="id" label="Id (the token's sub)">
          {(control) => (
            <input
              {...control}
              required
              value={id}
              onChange={({ target }) => setId(target.value)}
            />
          )}
        </Field>
        <Field name="name" label="Name">
          {(control) => (
            <input {...control} value={name} onChange={({ target }) => setName(target.value)} />
          )}
        </Field>
      </div>
    </Form>
  );
}

export function Roster(): ReactNode {
  return (
    <div className="narrow stack">
      <Heading>Roster</Heading>
      <Loaded query={useAgents()}>
        {(agents) =>
          agents.length === 0 ? (
            <p className="empty">Nobody is on the roster yet.</p>
          ) : (
            <ul className="panel rows">
              {agents.map((agent) => (
                <AgentRow key={agent.id} {...agent} />
              ))}
            </ul>
          )
        }
      </Loaded>
      <div className="panel">
        <AgentForm />
      </div>
    </div>
  );
}
