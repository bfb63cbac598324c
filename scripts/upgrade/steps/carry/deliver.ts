import { readText, writeText, type Sides } from '../sides.ts';
import { applyHunks, mergeTexts, type Hunk } from './hunks.ts';
import { relocated, withImports } from './imports.ts';
import type { File, Place } from './places.ts';

/** One hunk of the team's, and what becomes of it. */
export interface Delivery {
  readonly from: File;
  /** The team's text of that file. */
  readonly edited: string;
  readonly hunk: Hunk;
  /** It moves to its place, or asks there to be made again, or stays for git to merge. */
  readonly kind: 'moves' | 'asks' | 'stays';
  /** Absent if it stays, or if nothing in the template is like its code any more. */
  readonly place?: Place;
}

// Holds the place of a question while other lines come and go.
const QUESTION = 'Here the upgrade asks question ';
const QUESTIONS = new RegExp(`^${QUESTION}(\\d+)\n`, 'gm');

/** The indent of the line by which a hunk was found, or of the nearest one. */
function indentAt(text: string, at: number, { removed }: Hunk): number {
  const lines = text.split('\n');
  const nearby = removed.length > 0 ? lines.slice(at) : lines.slice(0, at).reverse();
  return nearby.find((line) => line.trim())?.search(/\S/) ?? 0;
}

function movedHunk({ from, hunk }: Delivery, { file, at }: Place): Hunk {
  const shift = indentAt(file.text, at, hunk) - indentAt(from.text, hunk.at, hunk);
  const added = hunk.added.map((line) =>
    relocated(line, from.path, file.path).replace(/^ *(?=\S)/, ({ length }) =>
      ' '.repeat(Math.max(0, length + shift)),
    ),
  );
  return { ...hunk, at, added };
}

/** It is not code, so that it cannot be overlooked: until it is deleted, nothing compiles. */
function questionFor({ from, hunk: { at, removed, added }, place }: Delivery): string {
  const lines = from.text.split('\n');
  const marked = (mark: string, some: readonly string[]): string[] =>
    some.map((line) => mark + line);
  return [
    `You made this edit in ${from.path}, at line ${at + 1}.`,
    place
      ? 'The template has rewritten that code, and this place is most like it. Make your edit again.'
      : 'The template has removed that code, and nothing uses this file: delete it.',
    ...marked(' ', lines.slice(Math.max(0, at - 2), at)),
    ...marked('-', removed),
    ...marked('+', added),
    ...marked(' ', lines.slice(at + removed.length, at + removed.length + 2)),
    '',
  ].join('\n');
}

/** Makes each question a conflict: the base has a line there, which the two sides change differently. */
function ask({ base, ours, theirs }: Sides, path: string, text: string, questions: string[]): void {
  const [before, own] = [readText(base, path), readText(ours, path)];
  const merged = own === undefined ? text : mergeTexts(before ?? '', own, text).text;
  writeText(base, path, merged);
  writeText(
    ours,
    path,
    merged.replace(QUESTIONS, (_, index) => questions[Number(index)] ?? ''),
  );
  writeText(theirs, path, merged.replace(QUESTIONS, ''));
}

/** Puts into the template's side all that goes to one file. Git then takes it for the template's. */
export function deliver(sides: Sides, path: string, deliveries: readonly Delivery[]): void {
  const asking = deliveries.filter(({ kind }) => kind === 'asks');
  const latest = readText(sides.theirs, path);
  if (latest === undefined) {
    // Git reports a file that one side changed and the other deleted.
    writeText(sides.ours, path, asking.map(questionFor).join('\n'));
    return;
  }

  const moved = deliveries.flatMap((one) =>
    one.kind === 'moves' && one.place ? [movedHunk(one, one.place)] : [],
  );
  const questions = asking.map(({ place }, index) => {
    const at = place?.at ?? 0;
    const inTheWay = moved.find((hunk) => hunk.at < at && at < hunk.at + hunk.removed.length);
    return { at: inTheWay?.at ?? at, removed: [], added: [`${QUESTION}${index}`] };
  });
  const text = deliveries
    .filter(({ kind }) => kind !== 'asks')
    .reduce(
      (text, { from, edited, hunk }) =>
        withImports(text, hunk.added.join('\n'), relocated(edited, from.path, path)),
      applyHunks(latest, [...moved, ...questions]),
    );
  if (asking.length > 0) ask(sides, path, text, asking.map(questionFor));
  else writeText(sides.theirs, path, text);
}
