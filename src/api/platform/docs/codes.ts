import { tokenExpired, unauthenticated } from '../../../application/shared/authentication.ts';
import { warningsRejected } from '../../../application/platform/refusal.ts';
import { keyInProgress, keyReused } from '../../../application/platform/idempotency.ts';
import { rateLimitExceeded, serviceDegraded } from '../../../application/shared/rate-limit.ts';
import { insufficientScope } from '../../../domain/shared/claims.ts';
import type { ErrorDeclaration, WarningDeclaration } from '../../../domain/shared/declaration.ts';
import { forbidden, invalidInput, stillInUse } from '../../../domain/shared/errors.ts';
import {
  headersTooLarge,
  malformed,
  preconditionFailed,
  tooLarge,
  tooSlow,
  unavailable,
  unexpected,
  unsupportedMediaType,
} from '../../shared/errors.ts';
import { takesWriteOptions, type DocumentedRoute } from '../../shared/route.ts';
import { takesBody } from '../input/body.ts';
import { apiDeprecated, unknownField, warningsOmitted } from '../wire/warnings.ts';
import { deprecationOf } from './deprecation.ts';

const when = <T>(condition: unknown, ...codes: T[]): T[] => (condition ? codes : []);

/** Whether it reads input and runs a use case, as an endpoint does and a page does not. */
const runsUseCase = ({ access, operation }: DocumentedRoute): boolean =>
  !access || 'useCase' in operation;

/** The route's own errors, and those that the platform can give on its behalf. */
export function possibleErrors(route: DocumentedRoute): ErrorDeclaration[] {
  const { method, access, needs, operation, added } = route;
  return [
    ...new Set([
      ...(operation.errors ?? []),
      ...when(runsUseCase(route) || method !== 'get', invalidInput),
      ...when(runsUseCase(route), unavailable),
      ...when<ErrorDeclaration>(!access, unauthenticated, tokenExpired),
      ...when(needs?.role, forbidden),
      ...when(needs?.scope, insufficientScope),
      ...when<ErrorDeclaration>(
        takesBody(operation),
        malformed,
        tooSlow,
        tooLarge,
        unsupportedMediaType,
      ),
      ...when<ErrorDeclaration>(takesWriteOptions(operation, method), keyInProgress, keyReused),
      ...when(operation.writes, warningsRejected),
      ...when(operation.writes && method === 'delete', stillInUse),
      ...when(method !== 'get' && operation.writes !== false, preconditionFailed),
      ...when(access !== 'probe', rateLimitExceeded),
      ...(added?.errors ?? []),
      headersTooLarge,
      unexpected,
    ]),
  ];
}

export function possibleWarnings(route: DocumentedRoute): WarningDeclaration[] {
  return [
    ...new Set([
      ...(route.operation.warnings ?? []),
      ...when<WarningDeclaration>(runsUseCase(route), unknownField, warningsOmitted),
      ...when(deprecationOf(route), apiDeprecated),
      ...(route.added?.warnings ?? []),
      ...when(route.access !== 'probe', serviceDegraded),
    ]),
  ];
}
