import {
  isJob,
  type JobQueue,
  type JobRepository,
  type QueuedJob,
} from '../../../application/platform/jobs/ports.ts';
import { mentions } from '../../../application/shared/copies.ts';
import type { Job } from '../../../application/shared/job.ts';
import type { MemorySession } from '../../memory/store.ts';
import { leaseSeconds, RENEWAL_SECONDS } from './lease.ts';

interface Entry {
  readonly id: string;
  readonly key: string | undefined;
  readonly json: string;
  readonly dueAt: number;
  /** How often it has been handed over. */
  readonly taken: number;
}

interface Lane {
  readonly job: Job;
  readonly entries: Map<string, Entry>;
  readonly byKey: Map<string | undefined, Entry>;
  /** Nothing is due before this, so a poll need not look. */
  quietUntil: number;
}

export interface MemoryQueue extends JobQueue {
  repository(session: MemorySession): JobRepository;
}

function toEntry({ at, key, ...job }: QueuedJob): Entry {
  return {
    id: job.id,
    key,
    json: JSON.stringify(job),
    dueAt: at?.getTime() ?? Date.now(),
    taken: 0,
  };
}

function toJob({ json, taken }: Entry): QueuedJob {
  const job = JSON.parse(json) as QueuedJob;
  return { ...job, attempt: job.attempt + taken };
}

const isOut = ({ taken, dueAt }: Entry): boolean => taken > 0 && dueAt > Date.now();

function put(lane: Lane, entry: Entry): void {
  lane.entries.set(entry.id, entry);
  if (entry.key !== undefined) lane.byKey.set(entry.key, entry);
  lane.quietUntil = Math.min(lane.quietUntil, entry.dueAt);
}

function drop(lane: Lane | undefined, entry: Entry | undefined): void {
  if (entry && lane?.entries.delete(entry.id)) lane.byKey.delete(entry.key);
}

function dueIn(lane: Lane): Entry[] {
  if (Date.now() < lane.quietUntil) return [];
  const entries = [...lane.entries.values()];
  lane.quietUntil = entries.reduce((first, { dueAt }) => Math.min(first, dueAt), Infinity);
  return entries.filter(({ dueAt }) => dueAt <= Date.now());
}

export function createMemoryQueue(jobs: readonly Job[]): MemoryQueue {
  const lanes = new Map<string, Lane>(
    jobs.map((job) => [job.queue, { job, entries: new Map(), byKey: new Map(), quietUntil: 0 }]),
  );
  function find({ queue, id }: Pick<QueuedJob, 'id' | 'queue'>): [Lane?, Entry?] {
    const lane = lanes.get(queue);
    return [lane, lane?.entries.get(id)];
  }

  return {
    pollMs: 50,
    repository: (session) => ({
      queues: [...lanes.keys()],
      async add(added) {
        for (const one of added) {
          const [lane, entry] = [lanes.get(one.queue), isJob(one) && toEntry(one)];
          session.afterCommit(() => {
            drop(lane, lane?.byKey.get(one.key));
            if (lane && entry) put(lane, entry);
          });
        }
      },
      async lock({ queue, key }) {
        const entry = lanes.get(queue)?.byKey.get(key);
        return entry && { attempt: toJob(entry).attempt, isRunning: isOut(entry) };
      },
      async putBack(job) {
        const [lane, entry] = find(job);
        if (lane && entry)
          session.afterCommit(() => put(lane, toEntry({ ...job, key: entry.key })));
        return entry !== undefined;
      },
      async eraseCopies(spellings) {
        const found = [...lanes.values()].flatMap((lane) =>
          [...lane.entries.values()]
            .filter(({ json }) => mentions(json, spellings))
            .map((entry) => ({ lane, entry })),
        );
        for (const { lane, entry } of found) session.afterCommit(() => drop(lane, entry));
        return found.length;
      },
      async remove(job) {
        const [lane, entry] = find(job);
        session.afterCommit(() => drop(lane, entry));
        return entry !== undefined;
      },
    }),
    async take(queue, limit) {
      const lane = lanes.get(queue);
      if (!lane || (lane.job.schedule && [...lane.entries.values()].some(isOut))) return [];
      const entries = dueIn(lane).slice(0, lane.job.schedule ? 1 : limit);
      const taken = entries.map(toJob);
      const dueAt = Date.now() + leaseSeconds(lane.job) * 1000;
      for (const entry of entries) put(lane, { ...entry, dueAt, taken: entry.taken + 1 });
      return taken;
    },
    async renew(job) {
      const [lane, entry] = find(job);
      if (lane && entry) put(lane, { ...entry, dueAt: Date.now() + RENEWAL_SECONDS * 1000 });
    },
    async advanceTo(time) {
      for (const lane of lanes.values())
        for (const entry of lane.entries.values())
          if (entry.taken === 0 && entry.dueAt <= time.getTime())
            put(lane, { ...entry, dueAt: Math.min(entry.dueAt, Date.now()) });
    },
    async lagSeconds() {
      const lagOf = (lane: Lane): number =>
        dueIn(lane).reduce((most, { dueAt }) => Math.max(most, Date.now() - dueAt), 0) / 1000;
      return Object.fromEntries([...lanes].map(([queue, lane]) => [queue, lagOf(lane)]));
    },
    stop: () => Promise.resolve(),
  };
}
