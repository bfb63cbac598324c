import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { edit, format, refuse, runNode } from '../shell.ts';
import { fillIn, namesFor } from './names.ts';
import { objectionTo } from './objections.ts';
import { register } from './register.ts';

const FEATURES = 'src/features.ts';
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
const featuresBefore = readFileSync(FEATURES);

try {
  for (const { path, text } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  edit(FEATURES, (text) => register(text, names));
  format([FEATURES, ...files.map(({ path }) => path)]);
  runNode('scripts/generate-migration.ts', folder, '--name', names.__things_table__);
  runNode('scripts/write-api-docs.ts');
} catch (thrown) {
  writeFileSync(FEATURES, featuresBefore);
  for (const made of [`drizzle/${folder}`, ...files.map(({ path }) => dirname(path))])
    rmSync(made, { recursive: true, force: true });
  refuse(`Nothing was changed, because a step failed.\n${String(thrown)}`);
}

console.log(`${files.map(({ path }) => `  ${path}\n`).join('')}  drizzle/${folder}/

The feature is registered, at /api/v1/${folder}. Try it: npm test -- ${folder}
After a change to its table: npm run db:generate -- ${folder}
After a change to its routes: npm run openapi`);
