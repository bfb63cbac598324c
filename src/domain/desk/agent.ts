import {
  noChange,
  succeed,
  toPerson,
  type Occurrence,
  type Outcome,
  type Person,
} from '../shared/index.ts';
import { revise, type Ticket } from './ticket.ts';
import { agentUnavailable } from './warnings.ts';

/** Someone on the roster, to whom tickets can be assigned. */
export interface Agent extends Person {
  readonly available: boolean;
}

/** Gives back the same ticket when it already has this assignee. */
export function assignTo(
  ticket: Ticket,
  agent: Agent | null,
  now: Date,
): Outcome<Ticket, never, Occurrence<typeof noChange | typeof agentUnavailable>> {
  if (ticket.assignee?.id === agent?.id) {
    return succeed(ticket, [noChange({ detail: 'The ticket already has this assignee.' })]);
  }
  const assigned = revise(ticket, { assignee: agent && toPerson(agent) }, now);
  if (!agent || agent.available) return succeed(assigned);

  const detail = `${agent.name} is marked as unavailable. Choose another agent if this cannot wait.`;
  return succeed(assigned, [agentUnavailable({ detail, field: ['agentId'], fact: agent.id })]);
}
