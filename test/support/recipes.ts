import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from './scratch.ts';

/** The files that a recipe spells out, as pairs of a name below `src` and its code. */
export function codeIn(recipe) {
  const page = readFileSync(`docs/recipes/${recipe}.md`, 'utf8');
  const blocks = [...page.matchAll(/^```ts\n\/\/ src\/(\S+)\.ts\n(.*?)^```/gms)];
  expect(blocks).not.toEqual([]);
  return blocks.map(([, name, code]) => [name, code]);
}

/** Writes them, and `more`, for the current test. Gives the path of the recipe's last file. */
export function writeRecipe(recipe, more = {}) {
  const files = new Map([...Object.entries(more), ...codeIn(recipe)]);
  const linked = (name, code) =>
    code.replace(/(?<=from ')\.[^']+/g, (path) => {
      const target = join(dirname(name), path);
      const isOwn = files.has(target.replaceAll('\\', '/').replace(/\.ts$/, ''));
      return isOwn ? path : resolve('src', target).replaceAll('\\', '/');
    });
  const folder = scratchFolder({
    'package.json': '{ "type": "module" }',
    ...Object.fromEntries([...files].map(([name, code]) => [`${name}.ts`, linked(name, code)])),
  });
  return join(folder, `${[...files.keys()].at(-1)}.ts`);
}
