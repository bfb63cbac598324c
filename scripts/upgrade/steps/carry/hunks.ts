import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One change to a file: from the line with the index `at`, some lines give way to others. */
export interface Hunk {
  readonly at: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Runs a command of git's that takes files. It exits with 0 only for "equal", or "no conflict". */
function gitOn(command: string[], texts: Record<string, string>): { text: string; isOk: boolean } {
  const cwd = mkdtempSync(join(tmpdir(), 'texts-'));
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(cwd, name), text);
  const args = [...command, ...Object.keys(texts)];
  const { stdout, stderr, status } = spawnSync('git', args, { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  if (status === null || status > 127) throw new Error(`Git could not compare files. ${stderr}`);
  return { text: stdout, isOk: status === 0 };
}

export const mergeTexts = (base: string, ours: string, template: string) =>
  gitOn(['merge-file', '--stdout'], { ours, base, template });

export function hunksBetween(before: string, after: string): Hunk[] {
  const plainly = ['--no-color', '--no-ext-diff', '--no-textconv', '--inter-hunk-context=0'];
  const { text } = gitOn(['diff', '--no-index', '--unified=0', ...plainly], { before, after });
  const [old, now] = [before.split('\n'), after.split('\n')];
  // Git counts from 1, and for a side with no lines it names the line before.
  const indexOf = (line = '', count = ''): number => Number(line) - (count === '0' ? 0 : 1);
  return [...text.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(
    ([, oldLine, oldCount = '1', newLine, newCount = '1']) => {
      const [at, to] = [indexOf(oldLine, oldCount), indexOf(newLine, newCount)];
      return {
        at,
        removed: old.slice(at, at + Number(oldCount)),
        added: now.slice(to, to + Number(newCount)),
      };
    },
  );
}

export const applyHunks = (text: string, hunks: readonly Hunk[]): string =>
  hunks
    .toSorted((a, b) => a.at - b.at || a.removed.length - b.removed.length)
    .reduceRight(
      (lines, { at, removed, added }) => lines.toSpliced(at, removed.length, ...added),
      text.split('\n'),
    )
    .join('\n');
