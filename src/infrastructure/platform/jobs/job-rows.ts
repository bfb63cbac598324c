import { hash } from 'node:crypto';
import type { JobId, QueuedJob } from '../../../application/platform/jobs/ports.ts';
import type { TraceIds } from '../../../application/shared/request-context.ts';

// A row's data is the payload itself, with what the platform needs under `$job`. In format 1 it is
// a webhook delivery and nothing else, and that release's workers must be able to read ours.

interface Data extends Partial<TraceIds> {
  readonly $job?: Pick<QueuedJob, 'attempt' | 'cause' | 'awaited'> & { readonly json?: string };
}

export interface Row {
  readonly id: string;
  readonly data: Data;
  /** How often it was taken and never heard of again. */
  readonly retryCount: number;
}

// jsonb has no room for a NUL or a lone surrogate. A payload with one is kept as text.
const UNFIT = /(?<!\\)(\\\\)*\\u(0000|d[89a-f])/;

export function toData({ payload, attempt, cause, awaited }: QueuedJob): Data {
  const json = JSON.stringify(payload);
  const $job = { attempt, cause, awaited };
  return Array.isArray(payload) || UNFIT.test(json)
    ? { $job: { ...$job, json } }
    : { ...payload, $job };
}

/** A hash, as an index has no room for a long key, nor a text column for every character. */
export const toStoredKey = (key: string | undefined): string | undefined =>
  key === undefined ? undefined : hash('sha256', JSON.stringify(key), 'base64url');

export function fromRow(
  queue: string,
  { id, data: { $job, ...data }, retryCount }: Row,
): QueuedJob {
  const { traceId = '', correlationId = '' } = data;
  const { json, attempt, ...rest } = $job ?? { attempt: 1, cause: { traceId, correlationId } };
  const payload = json ? (JSON.parse(json) as object) : data;
  return { ...rest, id: id as JobId, queue, payload, attempt: attempt + retryCount };
}
