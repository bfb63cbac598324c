import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Origin } from '../../origin.ts';
import { gitIn } from './git.ts';
import { withModules } from './modules.ts';

// Generated files are made anew after the merge. To make them here would need the commit's packages.
const SKIP_GENERATING =
  'data:text/javascript,if(process.argv[1]?.endsWith(`write-api-docs.ts`))process.exit()';

/** Makes the service afresh from one commit of the template, with that commit's own `init`. */
export function render(template: string, origin: Origin, folder: string): void {
  const { commit, name, sample, without = [] } = origin;
  gitIn(template)('clone', '--quiet', '--no-checkout', '.', folder);
  gitIn(folder)('checkout', '--quiet', '--detach', commit);
  const init = [
    'scripts/init/main.ts',
    name,
    ...(sample ? [] : ['--remove-sample']),
    ...(without.length > 0 ? ['--without', without.join()] : []),
  ];
  const env = { ...process.env, NODE_OPTIONS: `--import=${SKIP_GENERATING}` };
  // It needs only Prettier.
  withModules(folder, resolve('node_modules'), () =>
    execFileSync(process.execPath, init, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }),
  );
}
