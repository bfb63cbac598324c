// All that a feature imports from this layer.

export {
  anonymous,
  hasRole,
  nameLength,
  parseUserId,
  requireRole,
  system,
  toPerson,
  userIdLength,
} from './actor.ts';
export type { Actor, Person, UserId } from './actor.ts';
export { secondsAfter } from './backoff.ts';
export { claimOf, insufficientScope, rawClaim, requireScope, scopesOf } from './claims.ts';
export { defineError, defineWarning } from './declaration.ts';
export type { Failure, Occurrence, Warning } from './declaration.ts';
export { forbidden, invalid, invalidInput, versionMismatch, type Forbidden } from './errors.ts';
export { toPointer, type Fault, type Flaw } from './fault.ts';
export type { Download, UploadedFile } from './file.ts';
export { parseId, type Checked } from './id.ts';
export { parseInstant } from './instant.ts';
export { combine, fail, fromResult, succeed, warningsOf, type Outcome } from './outcome.ts';
export { fold, makeStorable, parseText, type Length } from './text.ts';
export { checkVersion } from './version.ts';
export { limitCapped, noChange } from './warnings.ts';
