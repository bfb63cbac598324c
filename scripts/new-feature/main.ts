import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { refuse, runNode } from '../shell.ts';
import { addFeature } from './add-feature.ts';
import { readCommand } from './command.ts';
import { templatesFor } from './files/index.ts';
import { HELP } from './help.ts';
import { fillIn } from './names.ts';
import { clashIn } from './objections.ts';

const args = process.argv.slice(2);
if (args.includes('--help') || args.includes('-h')) {
  console.log(HELP);
  process.exit(0);
}

const spec = readCommand(args).match(
  (read) => read,
  (why) => refuse(`${why}\nNothing was changed. npm run new:feature -- --help shows the types.`),
);
const { names } = spec;
const templates = Object.entries(templatesFor(spec));
const clash = clashIn(
  templates.map(([, text]) => text),
  names,
);
if (clash) refuse(clash);

const folder = names['__things-path__'];
const files = templates.map(([path, text]) => ({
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
After a change to its table: npm run db:generate -- ${folder} --name what_changes
After a change to its routes: npm run openapi`);
