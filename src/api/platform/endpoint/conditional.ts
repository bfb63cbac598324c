import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import type { ExpectedVersions } from '../../../domain/shared/version.ts';
import { preconditionFailed } from '../../shared/errors.ts';
import type { Preconditions } from '../input/preconditions.ts';
import type { AnyEndpoint } from './declared.ts';
import type { Storable } from './idempotent-answers.ts';

// A use case compares versions, under its own lock. All else is judged here from what the use case
// did, before its transaction commits. So a 403 or a 404 comes first, as RFC 9110 asks.

function expectedVersionsOf({ match = '*', noneMatch = '*' }: Preconditions): ExpectedVersions {
  if (noneMatch === '*') return match === '*' ? 'any' : match;
  if (match === '*') return Object.assign([], { allBut: noneMatch });
  return match.filter((version) => !noneMatch.includes(version));
}

/** Whether the request's target was there before it. Undefined if the endpoint does not tell. */
function existedBefore({ method, response }: AnyEndpoint, answer: Storable): boolean | undefined {
  // What a POST creates is not its target.
  if (method === 'post') return true;
  if ('status' in answer && answer.status === 201) return false;
  // A PUT that neither names a new place nor keeps versions may have created its target unseen.
  const tells = response !== 'no content' && ('location' in response || 'version' in response);
  return method !== 'put' || tells || undefined;
}

const unmet = (cause: string): Result<never, Failure> =>
  err(preconditionFailed({ detail: `${cause} Nothing was changed.` }));

export const cannotJudge = (header: string): Result<never, Failure> =>
  unmet(`This operation cannot check ${header}.`);

function checkPreconditions(
  { match, noneMatch, unmodifiedSince }: Preconditions,
  endpoint: AnyEndpoint,
  answer: Storable,
  comparedVersions: boolean,
): Result<void, Failure> {
  const existed = existedBefore(endpoint, answer);
  const isJudged = (tags: typeof match): boolean =>
    tags === '*' ? existed !== undefined : comparedVersions;

  if (match && existed === false) return unmet('The resource does not exist, as If-Match needs.');
  if (match && !isJudged(match)) return cannotJudge('If-Match');
  // No answer has a Last-Modified to compare with. A version, which is more exact, takes its place.
  if (unmodifiedSince !== undefined && !Array.isArray(match))
    return cannotJudge('If-Unmodified-Since');
  if (!noneMatch || existed === false) return ok();
  if (!isJudged(noneMatch)) return cannotJudge('If-None-Match');
  return noneMatch === '*' ? unmet('The resource exists, which If-None-Match forbids.') : ok();
}

interface Watched {
  /** For the use case's context. */
  readonly expectedVersions: ExpectedVersions;
  /** For afterwards. A use case that has not looked at the versions has ignored `If-Match`. */
  readonly check: (answer: Storable) => Result<void, Failure>;
}

export function watchPreconditions(preconditions: Preconditions, endpoint: AnyEndpoint): Watched {
  const versions = expectedVersionsOf(preconditions);
  let wereRead = false;
  function get(list: readonly number[], name: string | symbol): unknown {
    wereRead = true;
    return Reflect.get(list, name);
  }
  return {
    expectedVersions: versions === 'any' ? versions : new Proxy(versions, { get }),
    check: (answer) => checkPreconditions(preconditions, endpoint, answer, wereRead),
  };
}
