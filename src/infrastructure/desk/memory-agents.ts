import type { AgentRepository } from '../../application/desk/ports.ts';
import type { Agent } from '../../domain/desk/agent.ts';
import { pageOf, type MemorySession } from '../shared/index.ts';
import { agents as table } from './tables.ts';

export function memoryAgents(session: MemorySession): AgentRepository {
  const agents = session.table<Agent>(table);
  const find: AgentRepository['find'] = async (id) => agents.get(id);
  return {
    save: async (agent) => agents.put(agent.id, agent),
    remove: async (id) => agents.remove(id),
    find,
    hold: find,
    lock: find,
    list: async (page) => agents.scan((all) => pageOf(all, page, ({ id }) => id)),
  };
}
