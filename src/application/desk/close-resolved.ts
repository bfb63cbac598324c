import { applyMove, workflow } from '../../domain/desk/workflow.ts';
import { job, useCase, type Job, type JobContext, type Tick } from '../shared/index.ts';
import type { DeskContext, DeskRepositories } from './ports.ts';
import { recordChange } from './recording.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
// A short transaction keeps nobody waiting, and a failure costs one batch.
const BATCH = 100;
// Less than the time between two runs. What is left is for the next.
const WORK_MS = 30_000;

const closeBatch = useCase(async function* (resolvedBy: Date, context: DeskContext) {
  const tickets = await context.store.tickets.lockResolvedBy(resolvedBy, BATCH);
  for (const ticket of tickets) {
    const closed = yield* applyMove(ticket, workflow.close, context.now());
    await recordChange('ticket.status_changed', ticket, closed, context);
  }
  return tickets.length;
});

/** The job that closes each ticket which has been resolved, and left alone, for this many days. */
export const closeResolved = (days: number): Job<Tick, JobContext<DeskRepositories>> =>
  job({
    name: 'close-resolved-tickets',
    summary: `Closing tickets that have been resolved for ${days} ${days === 1 ? 'day' : 'days'}`,
    schedule: { cron: '* * * * *' },
    timeoutSeconds: 50,
    useCase: useCase(async function* (_: Tick, { now, transaction }: JobContext<DeskRepositories>) {
      const start = now().getTime();
      const resolvedBy = new Date(start - days * DAY_MS);
      let closed = BATCH;
      while (closed === BATCH && now().getTime() < start + WORK_MS)
        closed = yield* transaction(closeBatch, resolvedBy);
    }),
  });
