import type { Warning } from '../../domain/shared/declaration.ts';
import type { Context, Queueable } from '../shared/context.ts';
import type { PublishedEvent } from '../shared/event.ts';
import type { Job } from '../shared/job.ts';
import { attribute, type EventWarnings } from './event-warnings.ts';
import { isJob, type JobId, type JobKey, type QueuedJob } from './jobs/ports.ts';
import type { Run } from './run.ts';
import { jobOn } from './runtime.ts';
import { withKeys } from './warning-keys.ts';

/** Gathers what a write publishes and queues, so that it is stored in the same transaction. */
export interface Outbox extends Pick<Context, 'publish' | 'enqueue' | 'cancel'> {
  /** Gives the warnings of a use case that has ended to the events that it published. */
  readonly attribute: (events: readonly PublishedEvent[], warnings: readonly Warning[]) => void;
  /** Nothing can be added after the first call, and a second call gives the same. */
  readonly close: (warningsOfTheWrite: readonly Warning[]) => Contents;
}

interface Contents {
  /** Those that were queued or cancelled, and one for each subscriber of each event. */
  readonly jobs: readonly (QueuedJob | JobKey)[];
  /** The one among them that the request will run itself. */
  readonly awaited?: QueuedJob;
  readonly events: EventWarnings;
}

function lastOfEachKey(jobs: Contents['jobs']): Contents['jobs'] {
  const named = jobs.map(
    (job) => [job.key === undefined ? job : `${job.queue} ${job.key}`, job] as const,
  );
  return [...new Map(named).values()];
}

/** Finds the awaited job, and keeps workers from it for as long as the request may run it. */
function holdBack(
  jobs: Contents['jobs'],
  awaits: Job | undefined,
  now: Date,
): Omit<Contents, 'events'> {
  const [job, ...more] = jobs.filter(isJob).filter(({ queue }) => queue === awaits?.queue);
  if (!awaits || !job) return { jobs };
  if (more.length > 0 || job.at)
    throw new Error(`To be awaited, the job "${awaits.name}" must be queued once, and for now`);
  const awaited = { ...job, awaited: true } as const;
  const at = new Date(now.getTime() + (awaits.timeoutSeconds + 1) * 1000);
  return { jobs: jobs.map((other) => (other === job ? { ...awaited, at } : other)), awaited };
}

export function openOutbox(run: Run, awaits?: Job): Outbox {
  const { runtime } = run;
  const { traceId, correlationId, traceparent, tracestate } = run.traceIds;
  const first = { attempt: 1, cause: { traceId, correlationId, traceparent, tracestate } };
  const published: PublishedEvent[] = [];
  const queued: (QueuedJob | JobKey)[] = [];
  const events: EventWarnings = new Map();
  let contents: Contents | undefined;

  function add<T>(list: T[], item: T): void {
    if (contents) throw new Error('The write has ended. Await the code that publishes or queues');
    list.push(item);
  }

  function subscribersTo(event: PublishedEvent): QueuedJob[] {
    const at = runtime.now();
    const warnings = runtime.describe(withKeys([...(events.get(event) ?? [])], run), at);
    const recorded = { ...event, at, traceId, correlationId, warnings };
    return runtime.jobs.flatMap(({ queue, on }) => {
      if (!on) return [];
      const id = runtime.newId<JobId>();
      const payload = on.pick(recorded, id);
      return payload ? { ...first, id, queue, payload } : [];
    });
  }

  function gather(warnings: readonly Warning[]): Contents {
    attribute(events, published, warnings);
    const jobs = [...lastOfEachKey(queued), ...published.flatMap(subscribersTo)];
    return { events, ...holdBack(jobs, awaits, runtime.now()) };
  }

  return {
    publish: (event) => add(published, event),
    enqueue(job, payload, { at, key } = {}) {
      const { queue } = jobOn(runtime, job.queue);
      if (at && Number.isNaN(at.getTime()))
        throw new Error(`The job "${queue}" got an invalid date`);
      add(queued, { ...first, id: runtime.newId<JobId>(), queue, payload, at, key });
    },
    // Also for a job that today's settings leave out. Some may wait from before.
    cancel: ({ queue }: Queueable<never>, key: string) => add(queued, { queue, key }),
    attribute: (own, warnings) => attribute(events, own, warnings),
    close: (warnings) => (contents ??= gather(warnings)),
  };
}
