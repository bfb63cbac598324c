import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { addFeature } from './new-feature/add-feature.ts';
import { namesFor } from './new-feature/names.ts';
import { objectionTo } from './new-feature/objections.ts';
import { refuse } from './shell.ts';

const ENV = 'test/test.env';

const known = readdirSync('examples');
const [name = '', ...rest] = process.argv.slice(2);
if (!known.includes(name) || rest.length > 0)
  refuse(`Usage: npm run example -- ${known.join(' | ')}`);

const singular = name.replace(/s$/, '');
const objection = objectionTo(singular);
if (objection) refuse(objection);

const root = join('examples', name);
const paths = ['src', 'test', 'drizzle']
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile())
  .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
  .filter((path) => path !== ENV);
const taken = paths.find(existsSync);
if (taken) refuse(`The file ${taken} is there already, so nothing was changed.`);

addFeature({
  names: namesFor(singular),
  paths,
  write: () => paths.forEach((path) => cpSync(join(root, path), path)),
});
appendFileSync(ENV, readFileSync(join(root, ENV)));

console.log(`${paths.map((path) => `  ${path}\n`).join('')}
The example is in place. Try it: npm test -- ${name}
${root}/README.md names the settings that it needs to start.`);
