// npm runs this on install and on pack. It is JavaScript, because the project's own Node, which
// can run TypeScript, may not be installed.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { existsSync } from 'node:fs';
import process from 'node:process';

const { npm_command, npm_config_global, npm_config_location } = process.env;
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';
const needsBuild = isGlobal || npm_command === 'pack' || npm_command === 'publish';

if (existsSync('node_modules/typescript')) {
  const { status } = spawnSync('npm run build -- --noCheck', { shell: true, stdio: 'inherit' });
  process.exitCode = status ?? 1;
} else if (needsBuild && !existsSync('dist/main.js')) {
  // Otherwise npm would report success, and install no command.
  console.error(`The command cannot be built, because the development dependencies are not installed.
npm never installs them for "npm install -g", also not from a git URL. In a clone, run:

  npm ci
  npm pack
  npm install -g ./<the file that npm pack wrote>

See docs/installing.md.`);
  process.exitCode = 1;
}
