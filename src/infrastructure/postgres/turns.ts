import { BEGIN } from './session-settings.ts';

// Postgres also aborts serializable transactions that do not really clash, most of all on small
// tables. So one that keeps losing waits for the others to end, and then runs alone. See ADR 29.

const SERIALIZABLE = 'begin isolation level serializable';
// LOCK and SET take no snapshot, as a SELECT would before its wait. Neither mode waits for a dump.
const lock = (mode: string): string => `lock table public.platform_turns in ${mode} mode`;

const TOGETHER = [SERIALIZABLE, lock('row share')];

/** All others wait while it waits, so it soon gives way to a slow write, and tries again later. */
const alone = (waitMs: number): string[] => [
  SERIALIZABLE,
  `set local lock_timeout = ${waitMs}`,
  lock('exclusive'),
  'set local lock_timeout to default',
];

/** The statements that begin an attempt. Attempts count from 1. */
export function beginningOf(attempt: number, serializable: boolean): readonly string[] {
  if (!serializable) return [BEGIN];
  return attempt < 3 || attempt % 2 === 0 ? TOGETHER : alone(Math.min(100 * attempt, 2000));
}
