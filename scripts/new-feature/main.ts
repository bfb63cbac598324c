import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refuse, runNode } from '../shell.ts';
import { addFeature } from './add-feature.ts';
import { fillIn, namesFor } from './names.ts';
import { objectionTo } from './objections.ts';

const TEMPLATES = join(import.meta.dirname, 'templates');

const [name, ...rest] = process.argv.slice(2);
if (name === undefined || rest.length > 0)
  refuse('Give one name, in the singular: npm run new:feature -- invoice');

const templates = readdirSync(TEMPLATES, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.txt'))
  .map((path) => ({
    path: path.replace(/\.txt$/, ''),
    text: readFileSync(join(TEMPLATES, path), 'utf8'),
  }));

const objection = objectionTo(
  name,
  templates.map(({ text }) => text),
);
if (objection) refuse(objection);

const names = namesFor(name);
const folder = names['__things-path__'];
const files = templates.map(({ path, text }) => ({
  path: fillIn(path, names),
  text: fillIn(text, names),
}));

addFeature({
  names,
  paths: [...files.map(({ path }) => path), `drizzle/${folder}/meta`],
  write() {
    for (const { path, text } of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    runNode('scripts/generate-migration.ts', folder, '--name', names.__things_table__);
  },
});

console.log(`${files.map(({ path }) => `  ${path}\n`).join('')}  drizzle/${folder}/

The feature is registered, at /api/v1/${folder}. Try it: npm test -- ${folder}
After a change to its table: npm run db:generate -- ${folder}
After a change to its routes: npm run openapi`);
