import type { Origin } from '../origin.ts';
import { gitIn, linesOf, succeeds } from './git.ts';

const NOTES = 'docs/upgrade-notes.md';
const FOR_SAMPLE = / *<!-- (sample) -->/;

function notesAt(template: string, commit: string): string[] {
  if (!succeeds(template, 'cat-file', '-e', `${commit}:${NOTES}`)) return [];
  const items = gitIn(template)('show', `${commit}:${NOTES}`).match(/^- .*(\n {2}.*)*/gm);
  return items ?? [];
}

/** The notes that the template has gained since the origin. */
export function notesSince(template: string, { commit, sample }: Origin): string[] {
  const known = notesAt(template, commit);
  return notesAt(template, 'HEAD')
    .filter((note) => !known.includes(note) && (sample || !FOR_SAMPLE.test(note)))
    .map((note) => note.replace(FOR_SAMPLE, ''));
}

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines] : [];

export interface Upgrade {
  readonly service: string;
  readonly template: string;
  readonly origin: Origin;
  readonly conflicts: readonly string[];
  readonly isGenerated: boolean;
}

export function summaryOf({ service, template, origin, conflicts, isGenerated }: Upgrade): string {
  const [ours, theirs] = [gitIn(service), gitIn(template)];
  const range = `${origin.commit.slice(0, 7)}..${theirs('rev-parse', '--short=7', 'HEAD')}`;
  const commits = theirs('rev-list', '--count', `${origin.commit}..HEAD`);
  const added = linesOf(ours('diff', '--cached', '--name-only', '--diff-filter=A', 'drizzle'));
  const steps = [
    ...(conflicts.length > 0 ? ['Resolve each conflict, then "git add" the file.'] : []),
    'Run "npm install".',
    ...(isGenerated ? [] : ['Run "npm run openapi".']),
    'Run "npm run typecheck" and "npm test".',
    'Commit. To undo it all instead, run "git reset --hard".',
  ];
  return [
    `Took the template's commits ${range} (${commits}). Nothing is committed.`,
    ours('diff', '--cached', '--shortstat').trim(),
    ...section('Upgrade notes:', notesSince(template, origin)),
    ...section(
      'New migrations:',
      added.filter((path) => path.endsWith('.sql')).map((path) => `  ${path}`),
    ),
    ...section(
      'Conflicts, where both you and the template changed a file:',
      conflicts.map((path) => `  ${path}`),
    ),
    ...section(
      'Next:',
      steps.map((step, index) => `  ${index + 1}. ${step}`),
    ),
  ].join('\n');
}
