import { defineError, type Warning } from '../../domain/shared/declaration.ts';
import { fail, type Outcome } from '../../domain/shared/outcome.ts';

export const warningsRejected = defineError({
  code: 'request.warnings_rejected',
  category: 'unprocessable',
  title: 'Warnings were rejected',
  meaning:
    'Nothing was kept. The request was strict and caused a warning that it did not acknowledge, or it caused one whose `enforcedFrom` has passed.',
  fix: 'Deal with each entry of `warnings`. To save anyway, send their keys in `Acknowledge-Warnings`. That does not pass a warning that is enforced.',
  example: 'Nothing was saved, because strict handling refuses a write that causes warnings.',
});

export interface Handling {
  readonly strict: boolean;
  /** Keys and codes of the warnings that do not count. */
  readonly acknowledged: readonly string[];
}

const isEnforced = ({ enforcedFrom }: Warning, now: Date): boolean =>
  enforcedFrom !== undefined && new Date(enforcedFrom) <= now;

function refuses(warning: Warning, { strict, acknowledged }: Handling, now: Date): boolean {
  const isAcknowledged = acknowledged.some((seen) => seen === warning.key || seen === warning.code);
  return isEnforced(warning, now) || (strict && warning.severity === 'warning' && !isAcknowledged);
}

/** The failure that these warnings cause, if any does. They must have their keys. */
export function refusalFor(
  warnings: readonly Warning[],
  handling: Handling,
  now: Date,
): Outcome<never> | undefined {
  const refusing = warnings.filter((warning) => refuses(warning, handling, now));
  if (refusing.length === 0) return undefined;
  const enforced = refusing.find((warning) => isEnforced(warning, now));
  const detail =
    enforced && `Nothing was saved, because the warning ${enforced.code} is now a rule.`;
  // They come first, so that a response with too many warnings still has these.
  return fail(warningsRejected({ detail }), [...new Set([...refusing, ...warnings])]);
}
