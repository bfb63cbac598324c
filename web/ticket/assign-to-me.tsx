import type { ReactNode } from 'react';
import { useAgents, useCaller } from '../data/queries.ts';
import type { Assign } from './use-assign.tsx';

interface Props {
  assign: Assign;
  /** The id of the assignee, who needs no such button. */
  unless?: string;
}

/** Only for someone on the roster, which an admin need not be. */
export function AssignToMe({ assign: { run, objection }, unless }: Props): ReactNode {
  const callerId = useCaller().data?.id;
  const me = useAgents().data?.find(({ id }) => id === callerId);
  if (!me || me.id === unless) return null;
  return (
    <>
      {objection}
      <button type="button" className="link" onClick={() => run(me.id)}>
        Assign to me{objection && ' anyway'}
      </button>
    </>
  );
}
