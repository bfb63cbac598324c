import { useRef, useState, type ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Heading } from '../controls/heading.tsx';
import { useAgents } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import { Loaded } from '../issues/loaded.tsx';
import { isolated } from '../wording.ts';
import { AgentForm, type AgentFormHandle } from './agent-form.tsx';

type Agent = Schemas['Agent'];

function AgentRow({ agent, onRename }: { agent: Agent; onRename: () => void }): ReactNode {
  const { id, name, available } = agent;
  const params = { id };
  const toggle = useWrite((client) =>
    client.saveAgent({ params, body: { name, available: !available } }),
  );
  const remove = useWrite((client) => client.removeAgent({ params }));
  const question = `Remove ${isolated(name)}? Their unresolved tickets lose their assignee.`;
  return (
    <li className="row spread">
      <p>
        <strong dir="auto">{name}</strong>{' '}
        <code className="quiet" dir="auto">
          {id}
        </code>
      </p>
      <div className="row">
        <label className="row">
          <input type="checkbox" checked={available} onChange={() => toggle.run()} /> Available
        </label>
        <button aria-label={`Rename ${name}`} onClick={onRename}>
          Rename
        </button>
        <button aria-label={`Remove ${name}`} onClick={() => confirm(question) && remove.run()}>
          Remove
        </button>
      </div>
    </li>
  );
}

function Agents({ onRename }: { onRename: (agent: Agent) => void }): ReactNode {
  const [sought, setSought] = useState('');
  const matches = ({ id, name }: Agent): boolean =>
    `${name} ${id}`.toLowerCase().includes(sought.trim().toLowerCase());
  return (
    <>
      <input
        type="search"
        dir="auto"
        aria-label="Find an agent"
        placeholder="Find an agent"
        value={sought}
        onChange={({ target }) => setSought(target.value)}
      />
      <Loaded query={useAgents()}>
        {(agents) =>
          agents.some(matches) ? (
            <ul className="panel rows">
              {agents.filter(matches).map((agent) => (
                <AgentRow key={agent.id} agent={agent} onRename={() => onRename(agent)} />
              ))}
            </ul>
          ) : (
            <p className="empty">{sought ? 'Nobody matches.' : 'Nobody is on the roster yet.'}</p>
          )
        }
      </Loaded>
    </>
  );
}

export function Roster(): ReactNode {
  const form = useRef<AgentFormHandle>(null);
  return (
    <div className="narrow stack">
      <Heading>Roster</Heading>
      <div className="panel">
        <AgentForm ref={form} />
      </div>
      <Agents onRename={(agent) => form.current?.rename(agent)} />
    </div>
  );
}
