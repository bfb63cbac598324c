import pg from 'pg';
import type { Job } from '../../../application/shared/job.ts';
import { STATEMENT_MS } from '../../postgres/pool.ts';
import { BEGIN } from '../../postgres/session-settings.ts';
import { leaseSeconds, RENEWAL_SECONDS } from './lease.ts';

// What we need of pg-boss's table, and its methods do not give. ADR 13 says why.

// Written as its index on the start times is, so that jobs for later are never read.
const WAITING = `state in ('created', 'retry') and not blocked`;

/** For each state by itself, the index gives the oldest first. */
export const dueIn = (queue: string, limit: number): string => `
  select id from unnest('{created, retry}'::pgboss.job_state[]) as wanted, lateral (
    select id, start_after from pgboss.job
    where name = ${pg.escapeLiteral(queue)} and ${WAITING} and state = wanted and start_after <= now()
    order by start_after limit ${limit} for update skip locked
  ) as due order by start_after limit ${limit}`;

/**
 * A whole transaction. The server must give up before we do, or it would take jobs for a worker
 * that no longer listens.
 */
export function takeFrom(job: Job, limit: number): string {
  const name = pg.escapeLiteral(job.queue);
  const turn = `select pg_advisory_xact_lock(hashtext('schedules'), hashtext(${name}));`;
  const alone = `and not exists (select from pgboss.job where name = ${name} and state = 'active')`;
  return `
    ${BEGIN}; set local statement_timeout = ${STATEMENT_MS}; ${job.schedule ? turn : ''}
    update pgboss.job
    set state = 'active', started_on = now(), expire_seconds = ${leaseSeconds(job)},
      retry_count = retry_count + (started_on is not null)::int
    where name = ${name} and id = any(array(${dueIn(job.queue, job.schedule ? 1 : limit)}))
      ${job.schedule ? alone : ''}
    returning id, data, retry_count as "retryCount";
    commit`;
}

export const RENEW = `
  update pgboss.job set expire_seconds = extract(epoch from now() - started_on) + ${RENEWAL_SECONDS}
  where name = $1 and id = $2 and state = 'active'`;

// In place, so that a write which cancels the job at this moment still finds it.
export const PUT_BACK = `
  update pgboss.job
  set state = 'created', started_on = null, retry_count = 0, data = $3,
    start_after = coalesce($4, now()), keep_until = coalesce($4, now()) + interval '1 year'
  where name = $1 and id = $2`;

export const REMOVE = 'delete from pgboss.job where name = $1 and id = $2';

export const ERASE = `
  delete from pgboss.job where strpos(data::text, $1) > 0 or strpos(data::text, $2) > 0`;

// Each side of the `or` has an index.
const KEYED = `name = $1 and (
  (state < 'active' and singleton_key = any($2)) or (state = 'active' and singleton_key = any($2)))`;

// Two writes with one key take turns, or neither would see the other's job. Keys share 64 locks, as
// Postgres has room for only so many.
export const LOCK_KEYS = `
  select pg_advisory_xact_lock(hashtext('keys of ' || $1), shared) from (
    select distinct hashtext(key) & 63 as shared from unnest($2::text[]) as key order by 1) as locks`;
export const REMOVE_KEYED = `delete from pgboss.job where ${KEYED}`;
export const LOCK_KEYED = `
  select id, data, retry_count as "retryCount", state from pgboss.job where ${KEYED} for update`;

export const LAG = `
  select name, extract(epoch from now() - min(start_after)) as seconds from pgboss.job
  where name = any($1) and ${WAITING} and start_after <= now() group by name`;

export const ADVANCE = `
  update pgboss.job set start_after = now()
  where name = any($1) and ${WAITING} and start_after > now() and start_after <= $2`;
