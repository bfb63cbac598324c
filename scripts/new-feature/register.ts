import type { Names } from './names.ts';

const LIST = /(?<=\bservice\(\[)[^\]]*/;
const LAST_IMPORT = /^import [^;]*;.*\n(?![^]*^import )/m;

/** A src/features.ts of formats 1 and 2 has other lists. They stay, and this one joins them. */
const withList = (file: string): string =>
  LIST.test(file)
    ? file
    : `${file.replace(LAST_IMPORT, `$&import { service } from './platform/feature.ts';\n`)}
export default service([], postgresRepositories);\n`;

/** After the team's other features, whose tables it may refer to, and before the template's. */
function listing(list: string, name: string): string {
  const builtIn = list.search(/(?<=^\s*|, *)(notices|webhooks)\b/m);
  if (builtIn >= 0) return `${list.slice(0, builtIn)}${name},\n${list.slice(builtIn)}`;
  const needsComma = /[\w)]\s*$/.test(list.replace(/\/\/.*/g, ''));
  return `${list}${needsComma ? ',' : ''}${name},\n`;
}

/** Adds a feature to the text of src/features.ts. Prettier lays it out afterwards. */
export function register(file: string, names: Names): string {
  const [name, path] = [names.__things_export__, `./features/${names['__things-path__']}.ts`];
  const listed = withList(file).replace(LIST, (list) => listing(list, name));
  const imports = [...listed.matchAll(/^import [^;]*'(\.\/.*)';/gm)];
  const at = imports.find(([, other = '']) => other > path)?.index ?? 0;
  return `${listed.slice(0, at)}import { ${name} } from '${path}';\n${listed.slice(at)}`;
}
