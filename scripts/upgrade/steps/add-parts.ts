import { join } from 'node:path';
import { partNames } from '../../init/parts.ts';
import type { Origin } from '../../origin.ts';
import { format } from '../../shell.ts';
import { FEATURES } from './owners.ts';
import { readText, writeText, type Sides } from './sides.ts';

/** The parts that the service still does without, once it has the wanted ones. */
export function stillWithout({ without = [] }: Origin, wanted: readonly string[]): string[] {
  const lacking = without.length > 0 ? `It can add: ${without.join(', ')}.` : 'It has every part.';
  for (const part of wanted) {
    if (!partNames.some((name) => name === part))
      throw new Error(`"${part}" is not a part. The parts are: ${partNames.join(', ')}.`);
    if (!without.includes(part)) throw new Error(`The service has "${part}" already. ${lacking}`);
  }
  return without.filter((part) => !wanted.includes(part));
}

// Up to the first name, past any comment lines.
const START_OF_LIST = /^[^/*\n]*\bservice\(\s*\[(\s*\/\/.*\n)*/m;

function withImport(text: string, name: string): string {
  const statement = `import { ${name} } from './features/${name}.ts';\n`;
  const imports = [...text.matchAll(/^import [^;]*?'(\..*)';/gm)];
  const next = imports.find(([, path = '']) => path > `./features/${name}.ts`) ?? imports[0];
  return text.slice(0, next?.index ?? 0) + statement + text.slice(next?.index ?? 0);
}

/** The one edit that an upgrade makes in the team's list. Gives the names that found no place. */
export function listFeatures({ ours, theirs }: Sides, parts: readonly string[]): string[] {
  const text = readText(ours, FEATURES) ?? '';
  // With the lists of an earlier release, the platform adds its features by itself.
  if (/^export const postgresRepositories\b/m.test(text)) return [];
  const names = parts.filter(
    (name) =>
      readText(theirs, `src/features/${name}.ts`) && !text.includes(`/features/${name}.ts'`),
  );
  if (names.length === 0 || !START_OF_LIST.test(text)) return names;
  const listed = text.replace(START_OF_LIST, (start) => `${start}${names.join(', ')}, `);
  writeText(ours, FEATURES, names.reduce(withImport, listed));
  format([join(ours, FEATURES)]);
  return [];
}
