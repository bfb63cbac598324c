import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Each feature has its own folder of migrations, so that it can be removed without the others.
const [feature = '', ...options] = process.argv.slice(2);
const schema = `src/infrastructure/${feature}/tables.ts`;
if (!existsSync(schema)) {
  console.error('Usage: npm run db:generate -- <feature> [--name what_changes] [--custom]');
  console.error('The feature needs the file src/infrastructure/<feature>/tables.ts.');
  process.exit(2);
}

const generate = [
  'generate',
  '--dialect=postgresql',
  `--schema=${schema}`,
  `--out=drizzle/${feature}`,
];
const { status } = spawnSync(
  process.execPath,
  ['node_modules/drizzle-kit/bin.cjs', ...generate, ...options],
  { stdio: 'inherit' },
);
process.exit(status ?? 1);
