// An import belongs to the code that uses it, and its path depends on the file that it is in.
import { posix } from 'node:path';
import type { Hunk } from './hunks.ts';

const NAMED_IMPORT = /^import (type )?\{([^}]*)\} from '(.+)';$/gm;
const RELATIVE_PATH = /(?<=(?:from |import |import\()')\.\.?\/[^']*/g;

/** The text of one file, with its imports as another file must write them. */
export const relocated = (text: string, from: string, to: string): string =>
  text.replace(RELATIVE_PATH, (path) => {
    const relative = posix.relative(posix.dirname(`/${to}`), posix.join('/', from, '..', path));
    return relative.startsWith('../') ? relative : `./${relative}`;
  });

/** For each imported name, a statement that imports it alone. */
function importsIn(text: string): Map<string, string> {
  return new Map(
    [...text.matchAll(NAMED_IMPORT)].flatMap(([, allTypes, list = '', path = '']) =>
      (list.match(/[^,\s][^,]*/g) ?? []).map((item) => {
        const kind = (allTypes ?? item.startsWith('type ')) ? 'type ' : '';
        const what = item.trim().replace(/^type /, '');
        return [what.replace(/.* /, ''), `import ${kind}{ ${what} } from '${path}';`] as const;
      }),
    ),
  );
}

/** Whether the hunk only adds or drops imported names. To take one from elsewhere is a real edit. */
export function onlyListsImports(hunk: Hunk, before: string, after: string): boolean {
  const rest = (text: string): string =>
    text.replace(NAMED_IMPORT, '').replace(/\n+/g, '\n').trim();
  const changed = before
    .split('\n')
    .toSpliced(hunk.at, hunk.removed.length, ...hunk.added)
    .join('\n');
  const [old, now] = [importsIn(before), importsIn(after)];
  const lines = [...hunk.removed, ...hunk.added].join('\n');
  const isRedirected = [...old].some(
    ([name, statement]) => mentions(lines, name) && (now.get(name) ?? statement) !== statement,
  );
  return lines.trim() !== '' && rest(changed) === rest(before) && !isRedirected;
}

const mentions = (code: string, name: string): boolean =>
  code.match(/(?<![\w$]|[^.]\.)[\w$]+/g)?.includes(name) ?? false;

/** Adds to `text` the imports that `code` had in `source`, where `text` lacks the name. */
export function withImports(text: string, code: string, source: string): string {
  const known = importsIn(text);
  const declared = text.match(
    /(?<=^(?:export )?(?:async )?(?:const|let|function\*?|class|type|interface) )[\w$]+/gm,
  );
  const missing = [...importsIn(source)]
    .filter(([name]) => mentions(code, name) && !known.has(name) && !declared?.includes(name))
    .map(([, statement]) => `${statement}\n`);
  const last = [...text.matchAll(NAMED_IMPORT)].at(-1);
  const at = last ? last.index + last[0].length + 1 : 0;
  return text.slice(0, at) + missing.join('') + text.slice(at);
}
