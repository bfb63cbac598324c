import type { ReactNode } from 'react';
import { useAgents } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import type { Ticket } from '../wording.ts';

export function AssigneeSelect({ ticket: { id, assignee } }: { ticket: Ticket }): ReactNode {
  const agents = useAgents().data ?? [];
  const { run } = useWrite((client, agentId: string | null) =>
    client.assignTicket({ params: { id }, body: { agentId } }),
  );
  const hasLeft = assignee && !agents.some((agent) => agent.id === assignee.id);
  return (
    <select
      aria-label="Assignee"
      value={assignee?.id ?? ''}
      onChange={({ target }) => run(target.value || null)}
    >
      <option value="">Unassigned</option>
      {hasLeft && <option value={assignee.id}>{assignee.name}</option>}
      {agents.map(({ id, name, available }) => (
        <option key={id} value={id}>
          {available ? name : `${name} (unavailable)`}
        </option>
      ))}
    </select>
  );
}
