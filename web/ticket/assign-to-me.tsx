import type { ReactNode } from 'react';
import { useAgents, useCaller } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';

interface Props {
  ticketId: string;
  /** The id of the assignee, who needs no such button. */
  unless?: string;
  onDone: () => void;
}

/** Only for someone on the roster, which an admin need not be. */
export function AssignToMe({ ticketId, unless, onDone }: Props): ReactNode {
  const callerId = useCaller().data?.id;
  const me = useAgents().data?.find(({ id }) => id === callerId);
  const { run } = useWrite(
    (client, agentId: string) =>
      client.assignTicket({ params: { id: ticketId }, body: { agentId } }),
    onDone,
  );
  if (!me || me.id === unless) return null;
  return (
    <button type="button" className="link" onClick={() => run(me.id)}>
      Assign to me
    </button>
  );
}
