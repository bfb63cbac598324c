import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { openMemory } from '../../src/platform/storage.ts';
import { fillIn, namesFor, type Names } from './names.ts';

const read = (path: string): string => readFileSync(path, 'utf8');

/** Where the name is in use already, if it is. */
function takenBy(names: Names): string | undefined {
  const { __Thing__, __Things__, __things__, __thing_code__, __things_table__ } = names;
  const [one, many] = [names['__thing-file__'], names['__things-path__']];

  const folder = ['src/domain', 'src/application', 'src/infrastructure', 'src/api', 'drizzle']
    .flatMap((layer) => [`${layer}/${one}`, `${layer}/${many}`])
    .find(existsSync);
  if (folder) return `the folder ${folder}`;
  if (existsSync(`src/features/${many}.ts`)) return `the file src/features/${many}.ts`;

  const api = read('docs/api/openapi.v1.json') + read('test/support/memos.ts');
  const inApi = new RegExp(
    `"(/api/v1/${many}|(New)?${__Thing__}(Page|Edit)?|(create|get|edit|delete)${__Thing__}|list${__Things__})"|["']${__thing_code__}\\.\\w+["']`,
  ).exec(api);
  if (inApi) return `${inApi[0]} in the API`;

  const migrations = readdirSync('drizzle', { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.sql'),
  );
  const hasTable = migrations.some((path) =>
    new RegExp(
      `(table|rename to)( if not exists)? ("public"\\.)?"?${__things_table__}\\b`,
      'i',
    ).test(read(`drizzle/${path}`)),
  );
  if (hasTable || __things_table__ === 'migrations') return `the table ${__things_table__}`;

  return __things__ in openMemory([]).store.reads ? `the repository ${__things__}` : undefined;
}

const taken = (names: Names, by: string): string =>
  `The name "${names['__thing-file__']}" is already taken, by ${by}. Choose another.`;

const BARE = /\/\*.*?\*\/|\/\/[^\n]*|'[^'\n]*'|"[^"\n]*"|`[^`]*`/gs;
const DECLARED = /(?<=^\s*export (?:const|type|interface|function) )\w+/gm;

/** Objects to a name that the feature would declare, if its code needs that for something else. */
export function clashIn(templates: readonly string[], names: Names): string | undefined {
  const code = [...templates, read('src/features.ts')].join('\n').replace(BARE, '');
  // A field may have the name of a variable.
  const identifiers = new Set(code.match(/(?<!\w|[^.]\.)\w+(?!\w|\??:)/g));
  const own = [...identifiers]
    .filter((identifier) => identifier.includes('__'))
    .map((identifier) => fillIn(identifier, names))
    .find((identifier) => /[A-Z]/.test(identifier) && identifiers.has(identifier));
  if (own) return taken(names, own);

  const declared: string[] = fillIn(code, names).match(DECLARED) ?? [];
  const twice = declared.find((name, at) => declared.indexOf(name) < at);
  return twice && `The code would have two things named ${twice}. Give that field another name.`;
}

/** Why a feature cannot have this name, or undefined if it can. */
export function objectionTo(name: string): string | undefined {
  if (!/^[a-z]{2,}(-[a-z]+)*$/.test(name) || name.length > 30) {
    return `"${name}" is not a valid name. Use 2 to 30 lower-case letters, with hyphens between words: invoice, purchase-order.`;
  }
  if (/[^aisu]s$/.test(name)) return `"${name}" looks like a plural. Give the singular.`;

  const by = takenBy(namesFor(name));
  return by && taken(namesFor(name), by);
}
