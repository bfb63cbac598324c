import type { Origin } from '../../origin.ts';
import type { Move } from './carry/carry-edits.ts';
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
  /** The parts that were added. */
  readonly parts: readonly string[];
  /** Those of them that the team must put in its list of features. */
  readonly unlisted: readonly string[];
  readonly moves: readonly Move[];
  /** What both changed in package.json. */
  readonly disputed: readonly string[];
  readonly conflicts: readonly string[];
  readonly isGenerated: boolean;
}

function movesOf(moves: readonly Move[], isCarried: boolean): string[] {
  const chosen = moves.filter((move) => move.isCarried === isCarried && move.from !== move.to);
  return [...new Set(chosen.map(({ from, to }) => `  ${from} -> ${to}`))];
}

export function summaryOf(upgrade: Upgrade): string {
  const { service, template, origin, parts, unlisted, moves, disputed, conflicts, isGenerated } =
    upgrade;
  const [ours, theirs] = [gitIn(service), gitIn(template)];
  const range = `${origin.commit.slice(0, 7)}..${theirs('rev-parse', '--short=7', 'HEAD')}`;
  const commits = theirs('rev-list', '--count', `${origin.commit}..HEAD`);
  const added = linesOf(
    ours('diff', '--cached', '--relative', '--name-only', '--diff-filter=A', 'drizzle'),
  );
  const steps = [
    ...(conflicts.length > 0 ? ['Resolve each conflict, then "git add" the file.'] : []),
    ...unlisted.map((name) => `List "${name}", from src/features/${name}.ts, in src/features.ts.`),
    'Run "npm install".',
    ...(isGenerated && unlisted.length === 0 ? [] : ['Run "npm run openapi".']),
    ...(moves.length > 0 ? ['Run "npm run format".'] : []),
    'Run "npm run typecheck" and "npm test".',
    'Commit. To undo it all instead, run "git reset --hard".',
  ];
  return [
    ...(commits === '0' ? [] : [`Took the template's commits ${range} (${commits}).`]),
    ...(parts.length > 0 ? [`Added ${parts.join(', ')}.`] : []),
    `${ours('diff', '--cached', '--shortstat').trim()}. Nothing is committed.`,
    ...section('Upgrade notes:', notesSince(template, origin)),
    ...section(
      'New migrations:',
      added.filter((path) => path.endsWith('.sql')).map((path) => `  ${path}`),
    ),
    ...section('Your edits that moved with the code:', movesOf(moves, true)),
    ...section(
      'Your edits to make again, each shown as a conflict in the new file:',
      movesOf(moves, false),
    ),
    ...section(
      'Your values stay in package.json, where the template has changed them too:',
      disputed.map((line) => `  ${line}`),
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
