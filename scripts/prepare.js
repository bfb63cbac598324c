// npm runs this on install and on pack. It is JavaScript, because the project's own Node, which
// can run TypeScript, may not be installed.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { existsSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import process from 'node:process';

const { npm_command, npm_config_global, npm_config_local_prefix, npm_config_location } =
  process.env;
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';
const needsBuild = isGlobal || npm_command === 'pack' || npm_command === 'publish';
// Otherwise another project is installing this one, and needs what is built.
const isOwnProject = !relative(realpathSync(npm_config_local_prefix ?? '.'), '.').startsWith('..');

if (existsSync('node_modules/typescript')) {
  const { status } = spawnSync('npm run build -- --noCheck', { shell: true, stdio: 'inherit' });
  if (needsBuild || !isOwnProject) process.exitCode = status ?? 1;
  // To mend the code, as after an upgrade, one needs the packages.
  else if (status !== 0)
    console.error('The build failed. The packages are installed all the same.');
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
