import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual as same } from 'node:util';
import { mergeJson, type Json } from './merge-json.ts';
import { keepOurs, readJson, writeJson, type Sides } from './sides.ts';

interface Entry {
  readonly idx: number;
  readonly when: number;
  readonly tag: string;
}

const journalOf = (set: string): string => `${set}/meta/_journal.json`;
const entriesIn = (side: string, set: string): Entry[] =>
  readJson(side, journalOf(set)).entries as Entry[];
const snapshotOf = (set: string, entry?: Entry): string =>
  `${set}/meta/${entry?.tag.split('_')[0] ?? ''}_snapshot.json`;

/** A database refuses a migration that is older than one it has, so each gets a later time. */
function append({ base, ours, theirs }: Sides, set: string): void {
  const [entries, all] = [entriesIn(ours, set), entriesIn(theirs, set)];
  for (const entry of all.slice(entriesIn(base, set).length)) {
    const last = entries.at(-1);
    const idx = (last?.idx ?? -1) + 1;
    const tag = entry.tag.replace(/^\d+/, String(idx).padStart(4, '0'));
    const added = { ...entry, idx, tag, when: Math.max(entry.when, (last?.when ?? 0) + 1) };
    cpSync(join(theirs, set, `${entry.tag}.sql`), join(ours, set, `${tag}.sql`));

    const own = readJson(ours, snapshotOf(set, last));
    const before = readJson(theirs, snapshotOf(set, all[all.indexOf(entry) - 1]));
    const merged = mergeJson(before, own, readJson(theirs, snapshotOf(set, entry))) as Json;
    writeJson(ours, snapshotOf(set, added), { ...merged, prevId: own.id });
    entries.push(added);
  }
  if (!same(entries, entriesIn(ours, set)))
    writeJson(ours, journalOf(set), { ...readJson(ours, journalOf(set)), entries });
}

/** Where the team has added to a folder of the template's, the template's new migrations follow. */
export function mergeMigrations(sides: Sides): void {
  const { base, ours, theirs } = sides;
  for (const set of readdirSync(join(theirs, 'drizzle')).map((name) => `drizzle/${name}`)) {
    if (![base, ours].every((side) => existsSync(join(side, journalOf(set))))) continue;
    if (same(entriesIn(base, set), entriesIn(ours, set))) continue;
    append(sides, set);
    keepOurs(sides, set);
  }
}
