import { defineError, type Occurrence } from './declaration.ts';
import type { Fault } from './fault.ts';

export const invalidInput = defineError({
  code: 'request.invalid',
  category: 'validation',
  title: 'Request is not valid',
  meaning: 'At least one body field, parameter or header breaks a rule.',
  fix: 'Correct each entry of `errors`, which names the input and its fault, and send again.',
  example: '1 input is not valid. Correct it and send the request again.',
});

export function invalid(faults: readonly Fault[]): Occurrence<typeof invalidInput> {
  const detail =
    faults.length === 1
      ? invalidInput.example
      : `${faults.length} inputs are not valid. Correct them and send the request again.`;
  return invalidInput({ detail, faults });
}

export const forbidden = defineError({
  code: 'auth.forbidden',
  category: 'forbidden',
  title: 'Not allowed',
  meaning: 'The caller is signed in, but lacks the role that this needs.',
  fix: 'Ask an administrator for the role named in `meta.role`, then get a new token.',
  example: 'This needs the admin role.',
  meta: {
    role: {
      about: 'The role that would allow it, or null if none would.',
      example: 'admin',
      nullable: true,
    },
  },
});

export type Forbidden = Occurrence<typeof forbidden>;

export const versionMismatch = defineError({
  code: 'request.version_mismatch',
  category: 'precondition',
  title: 'Resource has changed',
  meaning: 'The version in `If-Match` is not the current one: someone else changed the resource.',
  fix: 'Read the resource again, apply your change to what you find, and send its new `ETag`.',
  example: 'The resource is at version 4 now. Read it again and repeat your change.',
  meta: { currentVersion: { about: 'The version that is stored now.', example: 4, integer: true } },
});

export const stillInUse = defineError({
  code: 'request.still_in_use',
  category: 'conflict',
  title: 'Resource is still in use',
  meaning: 'Something else refers to the resource, so it was not deleted.',
  fix: 'Delete or change what refers to it, then delete it.',
  example: 'Something else refers to this. Delete or change that first.',
});
