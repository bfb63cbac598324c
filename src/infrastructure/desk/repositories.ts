import type { DeskRepositories } from '../../application/desk/ports.ts';
import type { MemorySession, PostgresSession } from '../shared/index.ts';
import { memoryAgents } from './memory-agents.ts';
import { memoryAttachments } from './memory-attachments.ts';
import { memoryComments, memoryHistory } from './memory-logs.ts';
import { memoryTickets } from './memory-tickets.ts';
import { postgresAgents } from './postgres-agents.ts';
import { postgresAttachments } from './postgres-attachments.ts';
import { postgresComments, postgresHistory } from './postgres-logs.ts';
import { postgresTickets } from './postgres-tickets.ts';

export const memoryDesk = (session: MemorySession): DeskRepositories => ({
  tickets: memoryTickets(session),
  comments: memoryComments(session),
  history: memoryHistory(session),
  attachments: memoryAttachments(session),
  agents: memoryAgents(session),
});

export const postgresDesk = (session: PostgresSession): DeskRepositories => ({
  tickets: postgresTickets(session),
  comments: postgresComments(session),
  history: postgresHistory(session),
  attachments: postgresAttachments(session),
  agents: postgresAgents(session),
});
