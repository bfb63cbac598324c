import { asCaller, callersFor } from '../../stores-agree/callers.ts';
import { withClaims } from '../callers.ts';

/**
 * The roles to try, in turn, until a write succeeds. A tenant's roles are all confined to it. Among
 * users a role often sees all by right, so they have as few as will do. `admin` runs the whole service.
 */
export function rolesToTry(own, all, by) {
  const namedIn = (operations) =>
    [...new Set(operations.flatMap(({ needs }) => needs.role ?? []))].filter(
      (role) => role !== 'admin',
    );
  const tries = by === 'tenant' ? [namedIn(all)] : [[], namedIn(own)];
  if (by === 'tenant' || own.every(({ needs }) => needs.role)) tries.push(['admin']);
  return [...new Map(tries.map((roles) => [roles.join(), roles])).values()];
}

/** The two callers of each round. One person in two tenants shows a filter by the wrong one of the two. */
export function pairsFor(all, roles, { by, callers, claims }) {
  const usual = callersFor(all);
  const like = (label, changes) => ({
    ...usual.find((one) => one.label === label),
    roles,
    ...changes,
  });
  const strangers =
    by === 'tenant'
      ? [like('ann at globex', { id: 'bob', label: 'bob' }), like('ann at globex')]
      : [like('bob')];
  const pairs = callers ? [callers.map(asCaller)] : strangers.map((one) => [like('ann'), one]);
  return pairs.map((pair) => pair.map((caller) => withClaims(caller, claims)));
}
