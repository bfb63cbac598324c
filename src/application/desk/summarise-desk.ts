import { confinedTo } from '../../domain/desk/access.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

export const summariseDesk = useCase(async function* (_: undefined, context: DeskContext) {
  const now = context.now();
  const resolvedSince = new Date(now.getTime() - WEEK_MS);
  const requesterId = confinedTo(context.actor);
  return await context.store.tickets.summarise({ now, resolvedSince, requesterId });
});
