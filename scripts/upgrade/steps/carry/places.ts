// Finds where the template now has the lines that a hunk changed.
import { basename, extname } from 'node:path';
import type { Hunk } from './hunks.ts';
import { relocated } from './imports.ts';

export interface File {
  readonly path: string;
  readonly text: string;
  /** In a form that is the same at any depth, and in any folder. */
  readonly lines: readonly string[];
}

export interface Place {
  readonly file: File;
  readonly at: number;
}

/** The files that the template has changed, as they were and as they are. */
export interface Changes {
  readonly before: readonly File[];
  readonly after: readonly File[];
}

export const fileOf = (path: string, text: string): File => ({
  path,
  text,
  lines: relocated(text, path, 'root')
    .split('\n')
    .map((line) => line.trim()),
});

/** How many lines before and after a hunk must match too. The first that is unique decides. */
const CONTEXTS = [
  [1, 1],
  [0, 0],
  [1, 0],
  [0, 1],
  [3, 3],
  [3, 0],
  [0, 3],
  [8, 0],
  [0, 8],
] as const;
// Less than this, such as "return result;", may be equal by chance.
const FEWEST_LETTERS = 14;
// The share of a hunk's words, by weight, that another place must have to be worth naming.
const LEAST_LIKENESS = 0.2;

const ofKind = (files: readonly File[], { path }: File): File[] =>
  files.filter((file) => extname(file.path) === extname(path));

const placesOf = (wanted: readonly string[], files: readonly File[]): Place[] =>
  files.flatMap((file) =>
    [...file.lines.keys()]
      .filter((at) => wanted.every((line, offset) => file.lines[at + offset] === line))
      .map((at) => ({ file, at })),
  );

/** Sure, because the lines were in one place `before` the template's changes, and are in one `after`. */
export function surePlace(
  { at, removed }: Hunk,
  file: File,
  { before, after }: Changes,
): Place | undefined {
  for (const [above, below] of CONTEXTS) {
    const start = Math.max(0, at - above);
    const wanted = file.lines.slice(start, at + removed.length + below);
    if (wanted.join('').replace(/\W/g, '').length < FEWEST_LETTERS) continue;
    const [place, another] = placesOf(wanted, ofKind(after, file));
    if (place && !another && placesOf(wanted, ofKind(before, file)).length === 1)
      return { file: place.file, at: place.at + at - start };
  }
  return undefined;
}

const wordsIn = (lines: readonly string[]): Set<string> => new Set(lines.join(' ').match(/\w+/g));

/** A file that imports a name, or passes it on, does not have its code. */
const codeOf = ({ text }: File): string[] =>
  text
    .replace(/^(import|export) (type )?(\{[^}]*\}|\*) from .*/gm, (found) =>
      found.replace(/.+/g, ''),
    )
    .split('\n');

/** The place that shares the most with the hunk and the lines around it. Rare words count most. */
export function likeliestPlace(
  { at, removed }: Hunk,
  file: File,
  { before, after }: Changes,
): Place | undefined {
  const candidates = ofKind(after, file).map((one) => {
    const code = codeOf(one);
    // A line that the file had already is not what the hunk's lines have become.
    const had = new Set(before.find(({ path }) => path === one.path)?.text.split('\n'));
    const gained = code.map((line) => (had.has(line) && !removed.includes(line) ? '' : line));
    return { file: one, code, gained, words: wordsIn(code) };
  });
  /** Gives a measure, from 0 to 1, of how much of these lines some words are. */
  function likenessTo(lines: readonly string[]): (words: Set<string>) => number {
    const weights = [...wordsIn(lines)].map((word) => {
      const files = candidates.filter(({ words }) => words.has(word)).length;
      return { word, weight: 1 / Math.sqrt(Math.max(1, files)) };
    });
    const sum = (some: typeof weights): number => some.reduce((all, { weight }) => all + weight, 0);
    return (words) => sum(weights.filter(({ word }) => words.has(word))) / (sum(weights) || 1);
  }
  const around = (lines: readonly string[], start: number): string[] =>
    lines.slice(Math.max(0, start - 4), start + removed.length + 4);
  const own = codeOf(file);
  const [toHunk, toAround, toFile] = [
    likenessTo(removed),
    likenessTo(around(own, at)),
    likenessTo(own),
  ];

  const scored = candidates.flatMap(({ file: other, code, gained, words }) => {
    const kinship = toFile(words) + (basename(other.path) === basename(file.path) ? 0.2 : 0);
    return [...code.keys()].map((start) => {
      const likeness =
        2 * toHunk(wordsIn(gained.slice(start, start + removed.length))) +
        toAround(wordsIn(around(code, start)));
      return { file: other, at: start, likeness, score: likeness + kinship / 2 };
    });
  });
  return scored
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .toSorted((a, b) => b.score - a.score)[0];
}
