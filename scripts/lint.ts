import { spawnSync } from 'node:child_process';
import { ESLint } from 'eslint';
import { openLintRecord } from './lint-record.ts';

// With any argument, such as --fix or --no-cache, it is plain ESLint on every file.
const args = process.argv.slice(2);
if (args.length > 0) {
  const words = ['node_modules/eslint/bin/eslint.js', '.', ...args];
  process.exit(spawnSync(process.execPath, words, { stdio: 'inherit' }).status ?? 1);
}

const record = openLintRecord();
const eslint = new ESLint({
  // ESLint takes a function here, though its types do not say so.
  overrideConfig: { ignores: [record.hasPassed as unknown as string] },
  errorOnUnmatchedPattern: false,
});
const results = await eslint.lintFiles('.');
record.add(results.filter(({ messages }) => messages.length === 0).map(({ filePath }) => filePath));

process.stdout.write(await (await eslint.loadFormatter()).format(results));
console.log(`Linted ${results.length} files. Any others are as they were when they passed.`);
process.exitCode = results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
