import { Result } from 'neverthrow';
import type { Issue } from './issues.ts';

const decode = Result.fromThrowable(decodeURIComponent);

/** `#/address/lines/0` becomes `address.lines.0`. */
function pathOf(pointer: string): string {
  return decode(pointer)
    .unwrapOr(pointer)
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
    .join('.');
}

/**
 * Gives each named field the errors at or under it: `tags` also gets those of `#/tags/2`.
 * `rest` has every other issue, so that a form with no such field can still show it.
 */
export function fieldErrors<Name extends string>(
  issues: readonly Issue[],
  names: readonly Name[],
): { fields: Partial<Record<Name, string[]>>; rest: Issue[] } {
  const fields: Partial<Record<Name, string[]>> = {};
  const rest: Issue[] = [];
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  for (const issue of issues) {
    const path = issue.pointer === undefined ? (issue.parameter ?? '') : pathOf(issue.pointer);
    const name = longestFirst.find((name) => `${path}.`.startsWith(`${name}.`));
    if (issue.kind === 'field' && name !== undefined) (fields[name] ??= []).push(issue.detail);
    else rest.push(issue);
  }
  return { fields, rest };
}
