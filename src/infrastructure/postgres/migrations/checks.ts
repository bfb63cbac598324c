import { isUtf8 } from 'node:buffer';
import { replaceQuoted } from '../sql-text.ts';
import { statementsIn, type Statement } from './statements.ts';
import { stepsOf } from './steps.ts';

const BEGIN = /^(begin|start\s+transaction)\b/i;
const COMMIT = /^(commit|end)\b(?!\s+prepared)/i;
const ROLLBACK = /^(abort|rollback(?!(\s+\w+)?\s+to\b)|prepare\s+transaction)\b/i;
const BAD_REWRITE = /^(?!--> rewrite +\S+\s*$)-->\s*rewrite/i;

/** A COMMIT at either end of a step does no harm, as the step commits there anyway. */
function commitsMidway(statements: readonly Statement[]): boolean {
  const commits = statements
    .filter(({ code }) => !BEGIN.test(code))
    .map(({ code }) => COMMIT.test(code));
  return commits.slice(commits.indexOf(false), commits.lastIndexOf(false)).includes(true);
}

/** A step's SQL with no harmless COMMIT, so that it commits together with its record. */
export function withoutOuterCommits(sql: string): string {
  const statements = statementsIn(sql);
  if (commitsMidway(statements)) return sql;
  return statements.flatMap(({ text, code }) => (COMMIT.test(code) ? [] : text)).join('');
}

/** Why this file would be applied wrongly, or only in part, and what to do about it. */
export function faultIn(file: Buffer): string | undefined {
  if (!isUtf8(file) || file.includes(0)) return 'is not UTF-8. Save it as UTF-8';
  const sql = file.toString();
  if (replaceQuoted(sql, (quoted) => (BAD_REWRITE.test(quoted) ? '\0' : '')).includes('\0'))
    return 'has a rewrite that would not run. Write "--> rewrite" and one name, on a line of its own';
  const steps = stepsOf(sql).flatMap(({ kind, text }) =>
    kind === 'transaction' ? [statementsIn(text)] : [],
  );
  if (steps.flat().some(({ code }) => ROLLBACK.test(code)))
    return 'rolls its transaction back, and would still count as applied. Delete that statement';
  if (steps.some(commitsMidway))
    return 'has a COMMIT of its own, so after a failure it could not be run again. Delete its BEGIN and COMMIT, or make two migrations of it';
  return undefined;
}
