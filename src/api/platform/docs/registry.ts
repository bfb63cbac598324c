import type { Declaration } from '../../../domain/shared/declaration.ts';
import { malformed, methodNotAllowed, routeNotFound, tooSlow } from '../../shared/errors.ts';
import { documented, nameOf, type AnyRoute } from '../../shared/route.ts';
import { apiDeprecated } from '../wire/warnings.ts';
import { possibleErrors, possibleWarnings } from './codes.ts';

export interface RegistryEntry {
  readonly declaration: Declaration;
  /** The operations that can give it, such as `GET /api/v1/things`. */
  readonly operations: readonly string[];
}

const CODE = /^[a-z]+(_[a-z]+)*\.[a-z]+(_[a-z]+)*$/;

/** Every code that the service can give, in order. Throws on a duplicate or a malformed one. */
export function registryOf(routes: readonly AnyRoute[]): RegistryEntry[] {
  // These need no operation: a request can be broken or slow before it has a route.
  const operations = new Map<Declaration, string[]>(
    [routeNotFound, methodNotAllowed, malformed, tooSlow, apiDeprecated].map((d) => [d, []]),
  );
  for (const route of documented(routes)) {
    for (const declaration of [...possibleErrors(route), ...possibleWarnings(route)]) {
      operations.set(declaration, [...(operations.get(declaration) ?? []), nameOf(route)]);
    }
  }

  const seen = new Set<string>();
  for (const { code } of operations.keys()) {
    if (!CODE.test(code))
      throw new Error(`The code "${code}" is not of the form area.what_happened`);
    if (seen.has(code)) throw new Error(`The code "${code}" is declared twice`);
    seen.add(code);
  }
  return [...operations]
    .map(([declaration, names]) => ({ declaration, operations: names }))
    .sort((a, b) => (a.declaration.code < b.declaration.code ? -1 : 1));
}
