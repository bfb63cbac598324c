import { z } from '@hono/zod-openapi';
import { getAgent, listAgents } from '../../application/desk/read-roster.ts';
import { removeAgent } from '../../application/desk/remove-agent.ts';
import { saveAgent } from '../../application/desk/save-agent.ts';
import type { Agent } from '../../domain/desk/agent.ts';
import { agentNotFound } from '../../domain/desk/errors.ts';
import { ticketsUnassigned } from '../../domain/desk/warnings.ts';
import { limitCapped, nameLength, noChange } from '../../domain/shared/index.ts';
import { endpoint, paged, pagingFields, text } from '../shared/index.ts';
import { userIdField } from './ticket-input.ts';

const tag = {
  name: 'Roster',
  description: 'Who tickets can be assigned to. Agents read it, and admins change it.',
};
const params = z.object({
  id: userIdField.meta({ description: "The `sub` of the agent's token.", example: 'demo-agent' }),
});

const agentDto = z
  .object({ id: z.string(), name: z.string(), available: z.boolean() })
  .meta({ id: 'Agent', example: { id: 'demo-agent', name: 'Demo Agent', available: true } });

const presentAgent = ({ id, name, available }: Agent): z.output<typeof agentDto> => ({
  id,
  name,
  available,
});

export const agentRoutes = [
  endpoint({
    id: 'listAgents',
    method: 'get',
    path: '/agents',
    tag,
    access: { role: 'agent' },
    summary: 'List the roster',
    description: 'In order of id.',
    query: z.object(pagingFields(userIdField)),
    useCase: listAgents,
    input: ({ query }) => query,
    errors: [],
    warnings: [limitCapped],
    response: paged(agentDto, presentAgent),
  }),
  endpoint({
    id: 'getAgent',
    method: 'get',
    path: '/agents/{id}',
    tag,
    access: { role: 'agent' },
    summary: 'Read an agent',
    description: 'Letter case matters in the id.',
    params,
    useCase: getAgent,
    input: ({ params }) => params.id,
    errors: [agentNotFound],
    warnings: [],
    response: { schema: agentDto, present: presentAgent },
  }),
  endpoint({
    id: 'saveAgent',
    method: 'put',
    path: '/agents/{id}',
    tag,
    access: { role: 'admin' },
    summary: 'Add or update an agent',
    description:
      'A new name shows on their unresolved tickets. The roster grants no role: the token does.',
    params,
    body: z
      .object({ name: text(nameLength), available: z.boolean().default(true) })
      .meta({ id: 'AgentDetails', example: { name: 'Demo Agent', available: true } }),
    useCase: saveAgent,
    input: ({ params, body }) => ({ id: params.id, ...body }),
    errors: [],
    warnings: [noChange],
    response: {
      schema: agentDto,
      present: ({ agent }) => presentAgent(agent),
      location: ({ agent, isNew }) => (isNew ? ['agents', agent.id] : undefined),
    },
  }),
  endpoint({
    id: 'removeAgent',
    method: 'delete',
    path: '/agents/{id}',
    tag,
    access: { role: 'admin' },
    summary: 'Take an agent off the roster',
    description:
      'Their unresolved tickets lose their assignee. Resolved and closed ones keep the name.',
    params,
    useCase: removeAgent,
    input: ({ params }) => params.id,
    errors: [agentNotFound],
    warnings: [ticketsUnassigned],
    response: 'no content',
  }),
];
