import { existsSync, readFileSync } from 'node:fs';
import { generateMigration } from './drizzle-kit.ts';
import { refuse } from './shell.ts';
import { slowStatementsIn } from './slow-statements.ts';

// Each feature has its own folder of migrations, so that it can be removed without the others.
const [feature = '', ...options] = process.argv.slice(2);
const schema = `src/infrastructure/${feature}/tables.ts`;
if (!existsSync(schema)) {
  console.error('Usage: npm run db:generate -- <feature> [--name what_changes] [--custom]');
  console.error('The feature needs the file src/infrastructure/<feature>/tables.ts.');
  process.exit(2);
}

// A folder of its own would create these tables a second time.
if (readFileSync('src/infrastructure/platform/tables.ts', 'utf8').includes(`../${feature}/`))
  refuse(`The tables of ${feature} are the platform's. Run: npm run db:generate -- platform`);

const written = generateMigration(schema, `drizzle/${feature}`, options).match(
  (paths) => paths,
  (reason) => refuse(`No migration was written. ${reason}`),
);

const slow = written.flatMap((path) => slowStatementsIn(readFileSync(path, 'utf8')));
if (slow.length > 0) {
  console.warn('On a large table these stop requests. See docs/recipes/migrations.md.');
  for (const statement of slow) console.warn(`  ${statement}`);
}
