import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultIn } from './checks.ts';
import { stepsOf, type Step } from './steps.ts';

export interface Migration {
  readonly set: string;
  /** Its set and its file, such as `platform/0001_jobs`. */
  readonly name: string;
  /** Undefined for a file that the journal lacks. */
  readonly writtenAt: number | undefined;
  /** Without a byte order mark and with one, as an editor may add or drop that. */
  readonly hashes: readonly [string, string];
  readonly steps: readonly Step[];
  /** Why it must not be applied. That does not matter where it has been. */
  readonly findFault: () => string | undefined;
}

/** What drizzle-kit's journal says of a migration. `unchecked` is our own addition. */
interface Entry {
  readonly tag: string;
  readonly when?: number;
  readonly unchecked?: boolean;
}

const BOM = '\uFEFF';
const textOf = (file: Buffer): string => file.toString().replace(/^\uFEFF/, '');

const UNLISTED =
  'is not in meta/_journal.json, so it would never run. After a merge, restore its entry, or delete the file and generate it again. If it is no migration, move it away';
const IF_APPLIED =
  'If a database has applied it already, leave it as it is, and add "unchecked": true to its entry in meta/_journal.json';

function readJournal(path: string): Entry[] {
  try {
    return (JSON.parse(textOf(readFileSync(path))) as { entries: Entry[] }).entries;
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

function readMigration(folder: string, set: string, { tag, when, unchecked }: Entry): Migration {
  const file = readFileSync(join(folder, set, `${tag}.sql`));
  const sql = textOf(file);
  return {
    set,
    name: `${set}/${tag}`,
    writtenAt: when,
    hashes: [hash('sha256', sql), hash('sha256', BOM + sql)],
    steps: stepsOf(sql),
    findFault() {
      if (when === undefined) return UNLISTED;
      const fault = unchecked ? undefined : faultIn(file);
      return fault && `${fault}. ${IF_APPLIED}`;
    },
  };
}

export function readSet(folder: string, set: string): Migration[] {
  const entries = readJournal(join(folder, set, 'meta/_journal.json'));
  for (const { tag, when } of entries) {
    // The time is the key of its record, so the second would count as applied.
    const twin = entries.find((other) => other.when === when && other.tag !== tag);
    if (twin)
      throw new Error(
        `Migrations ${set}/${tag} and ${set}/${twin.tag} have the same time in meta/_journal.json. Give the second a later one.`,
      );
  }
  const unlisted = readdirSync(join(folder, set))
    .flatMap((name) => /^([^.].*)\.sql$/.exec(name)?.[1] ?? [])
    .filter((tag) => !entries.some((entry) => entry.tag === tag))
    .map((tag) => ({ tag }));
  return [...entries, ...unlisted].map((entry) => readMigration(folder, set, entry));
}
