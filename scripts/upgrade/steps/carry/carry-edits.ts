// Git follows a file that was renamed with few changes. It does not follow code into a file that was
// rewritten or split, and would leave the team's edit behind, where nothing uses it.
import { isMergedByLines } from '../owners.ts';
import { readText, textFilesIn, writeText, type Sides } from '../sides.ts';
import { deliver, type Delivery } from './deliver.ts';
import { applyHunks, hunksBetween, mergeTexts } from './hunks.ts';
import { onlyListsImports } from './imports.ts';
import { fileOf, likeliestPlace, surePlace, type Changes, type File } from './places.ts';

export interface Move {
  readonly from: string;
  readonly to: string;
  /** If not, the edit is shown there as a conflict. */
  readonly isCarried: boolean;
}

const differingFiles = (side: string, other: string): File[] =>
  textFilesIn(side)
    .filter(isMergedByLines)
    .map((path) => fileOf(path, readText(side, path) ?? ''))
    .filter(({ path, text }) => text !== readText(other, path));

/** Takes out of the team's file the hunks that git would not bring to their code, and the imports. */
function collect({ ours, theirs }: Sides, from: File, changes: Changes): Delivery[] {
  const [edited, latest] = [readText(ours, from.path), readText(theirs, from.path)];
  const merges = (text: string): boolean =>
    latest !== undefined && mergeTexts(from.text, text, latest).isOk;
  if (edited === undefined || edited === from.text || merges(edited)) return [];

  const all = hunksBetween(from.text, edited);
  const code = all.filter((hunk) => !onlyListsImports(hunk, from.text, edited));
  const deliveries = code.flatMap((hunk): Delivery[] => {
    if (merges(applyHunks(from.text, [hunk]))) return [];
    const sure = surePlace(hunk, from, changes);
    const place = sure ?? likeliestPlace(hunk, from, changes);
    // Both changed the same lines, and they are still in this file: an ordinary conflict.
    if (!sure && latest !== undefined && (place?.file ?? from).path === from.path) return [];
    return [{ from, edited, hunk, place, kind: sure ? 'moves' : 'asks' }];
  });

  const staying = code.filter((hunk) => !deliveries.some((one) => one.hunk === hunk));
  writeText(ours, from.path, applyHunks(from.text, staying));
  return [
    ...deliveries,
    ...staying.map((hunk) => ({ from, edited, hunk, kind: 'stays' }) as const),
  ];
}

/** Changes the sides so that git's merge has each of the team's edits where its code is now. */
export function carryEdits(sides: Sides): Move[] {
  const before = differingFiles(sides.base, sides.theirs);
  const after = differingFiles(sides.theirs, sides.base);
  const deliveries = before.flatMap((file) => collect(sides, file, { before, after }));
  const targetOf = ({ from, place }: Delivery): string => (place?.file ?? from).path;
  for (const path of new Set(deliveries.map(targetOf)))
    deliver(
      sides,
      path,
      deliveries.filter((one) => targetOf(one) === path),
    );
  return deliveries.map((one) => ({
    from: one.from.path,
    to: targetOf(one),
    isCarried: one.kind !== 'asks',
  }));
}
