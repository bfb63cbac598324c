import { forbidden } from '../../../domain/shared/errors.ts';
import type { AnyRoute } from '../../shared/route.ts';

/** Who may call a route, in words, for the OpenAPI document and the access table. */
export function whoMayCall({
  access,
  needs: { role, scope, alsoBy } = {},
  operation,
}: AnyRoute): string {
  if (access) return 'anyone, with no token';
  const needs = [role && `the role \`${role}\``, scope && `the scope \`${scope}\``].filter(Boolean);
  const token = alsoBy ? `token or \`${alsoBy.name}\`` : 'token';
  if (needs.length > 0) return `a ${token} with ${needs.join(' and ')}`;
  const refuses = operation?.errors?.some(({ category }) => category === forbidden.category);
  return refuses ? `any ${token}, but the use case may refuse` : `any ${token}`;
}
