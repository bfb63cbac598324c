import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { invalid } from '../../../domain/shared/errors.ts';
import type { Fault } from '../../../domain/shared/fault.ts';
import type { AnyRoute, Call } from '../../shared/route.ts';
import { cannotJudge } from '../endpoint/conditional.ts';
import { readPreconditions } from './preconditions.ts';
import { readQuery } from './url.ts';
import { isStrict } from './write-options.ts';

function refusePreconditions({ operation }: AnyRoute, { request }: Call): Result<void, Failure> {
  // A route that lists a 412 of its own judges them by itself.
  if (operation?.errors?.some(({ category }) => category === 'precondition')) return ok();
  const { match, noneMatch, unmodifiedSince } = readPreconditions(request, operation).preconditions;
  if (match) return cannotJudge('If-Match');
  if (noneMatch) return cannotJudge('If-None-Match');
  return unmodifiedSince === undefined ? ok() : cannotJudge('If-Unmodified-Since');
}

/**
 * A plain route would ignore them, and make the write that the caller meant to prevent. An
 * `Idempotency-Key` passes: other systems send their own with a callback, for the route to read.
 */
export function refuseWriteOptions(route: AnyRoute, call: Call): Result<void, Failure> {
  if (route.method === 'get' || route.honoursWriteOptions) return ok();
  const { request } = call;
  const asksForDryRun = Object.entries(readQuery(request.url, true).values).some(
    ([name, value]) => /^dry[-_]?run$/i.test(name) && !/^false$/i.test(String(value)),
  );
  const sent: [Fault['source'], string, boolean][] = [
    ['parameter', 'dryRun', asksForDryRun],
    ['header', 'Acknowledge-Warnings', request.header('acknowledge-warnings') !== undefined],
    ['header', 'Prefer', isStrict(request.header('prefer'))],
  ];
  const detail =
    'This operation cannot honour it, so nothing was done. Send the request without it.';
  const faults = sent.flatMap(([source, name, isSent]): Fault[] =>
    isSent ? [{ code: 'not_allowed', detail, field: [name], source }] : [],
  );
  return faults.length > 0 ? err(invalid(faults)) : refusePreconditions(route, call);
}
