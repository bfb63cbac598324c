import { useState, type ReactNode } from 'react';
import type { AnyAnswer, Client } from '../../src/client/index.ts';
import { useCaller } from '../data/queries.ts';
import { useWrite, type Write } from '../data/use-write.ts';
import type { Ticket } from '../wording.ts';

export interface Assign extends Pick<Write<string | null>, 'run' | 'isPending'> {
  /** Says who has the ticket, after a `run` that stopped for that. The next one goes ahead. */
  objection: ReactNode;
  forget: () => void;
}

/**
 * Takes a ticket from nobody unawares. `assigneeId` counts as it was at first, since a poll may
 * bring a colleague's name only a moment before the click.
 */
export function useAssign(id: string, assigneeId: string | undefined, onDone: () => void): Assign {
  const callerId = useCaller().data?.id;
  const [known, setKnown] = useState(assigneeId);
  const [holder, setHolder] = useState<Ticket['assignee']>(null);

  async function assign(client: Client, agentId: string | null): Promise<AnyAnswer<Ticket>> {
    const read = await client.getTicket({ params: { id } });
    if (read.isErr()) return read;
    const { assignee, version } = read.value.data;
    if (assignee && ![known, agentId, callerId].includes(assignee.id)) return read;
    return client.assignTicket({ params: { id }, body: { agentId }, version });
  }

  const { run, isPending } = useWrite(assign, ({ assignee }, agentId) => {
    const isDone = (assignee?.id ?? null) === agentId;
    setKnown(assignee?.id);
    setHolder(isDone ? null : assignee);
    if (isDone) onDone();
  });

  return {
    run,
    isPending,
    objection: holder && (
      <span role="alert" className="objection">
        <bdi>{holder.name}</bdi> has this ticket now.{' '}
      </span>
    ),
    forget: () => setHolder(null),
  };
}
