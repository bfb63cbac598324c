import { err, ok, type Result } from 'neverthrow';
import type { Occurrence } from './declaration.ts';
import { versionMismatch } from './errors.ts';

/**
 * The versions that the caller is willing to change. With `allBut` the list itself is empty, so
 * code that does not go by `checkVersion` refuses the write.
 */
export type ExpectedVersions =
  'any' | (readonly number[] & { readonly allBut?: readonly number[] });

export function checkVersion(
  currentVersion: number,
  expected: ExpectedVersions,
): Result<void, Occurrence<typeof versionMismatch>> {
  if (expected === 'any' || expected.includes(currentVersion)) return ok();
  if (expected.allBut && !expected.allBut.includes(currentVersion)) return ok();
  const detail = `The resource is at version ${currentVersion} now. Read it again and repeat your change.`;
  return err(versionMismatch({ detail, meta: { currentVersion } }));
}
