import type { DeskRepositories } from '../../application/desk/ports.ts';
import type { Route } from '../shared/index.ts';
import { agentRoutes } from './agent-routes.ts';
import { attachmentRoutes } from './attachment-routes.ts';
import { boardRoutes } from './board-routes.ts';
import { changeRoutes } from './change-routes.ts';
import { commandRoutes } from './command-routes.ts';
import { logRoutes } from './log-routes.ts';
import { searchRoutes } from './search-routes.ts';
import { ticketRoutes } from './ticket-routes.ts';

export const deskRoutes: Route<DeskRepositories>[] = [
  ...searchRoutes, // First, or /tickets/{id} would take /tickets/export.
  ...changeRoutes,
  ...ticketRoutes,
  ...commandRoutes,
  ...logRoutes,
  ...attachmentRoutes,
  ...agentRoutes,
  ...boardRoutes(),
];
