// Fetches the template, and lets the template do the upgrade: only it knows what it has changed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { refuse } from '../shell.ts';

const USAGE = `Usage:
  npm run upgrade -- <the template's git URL or folder>   in a service
  npm run upgrade -- --service <folder>                   in the template
Options:
  --with <part>,…   add parts that were left out
  --from <commit>   the commit of the template that the service came from
  --no-generate     leave the generated files as they are`;

/** Services start this script of the template's, so its path and its arguments must stay. */
const STEPS = 'scripts/upgrade/steps/main.ts';

/** npm runs a script in the project's root, but the user means the folder that they are in. */
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function readRequest(): { service: string; source: string; options: string[] } {
  // Not strict, because a later template may have more options.
  const { values, positionals, tokens } = parseArgs({
    options: { service: { type: 'string' }, with: { type: 'string' }, from: { type: 'string' } },
    strict: false,
    tokens: true,
  });
  const options = tokens.flatMap((token) =>
    token.kind === 'option' && token.name !== 'service'
      ? [token.rawName + (token.value === undefined ? '' : `=${token.value}`)]
      : [],
  );
  const [source, ...rest] = positionals;
  if (typeof values.service === 'string' && source === undefined)
    return { service: fromUser(values.service), source: resolve(), options };
  if (values.service || source === undefined || rest.length > 0) refuse(USAGE);
  const [folder, url] = [fromUser(source), source.replace(/^git\+/, '')];
  return { service: resolve(), source: existsSync(folder) ? folder : url, options };
}

const { service, source, options } = readRequest();
const template = realpathSync(mkdtempSync(join(tmpdir(), 'template-')));
process.on('exit', () => rmSync(template, { recursive: true, force: true }));

const clone = spawnSync('git', ['clone', '--quiet', '--', source, template], { encoding: 'utf8' });
if (clone.status !== 0) refuse(`Nothing was changed. ${clone.error?.message ?? clone.stderr}`);
if (!existsSync(join(template, STEPS)))
  refuse(`Nothing was changed. ${source} is not the template, or is older than this service.`);

symlinkSync(resolve('node_modules'), join(template, 'node_modules'), 'junction');
const steps = spawnSync(process.execPath, [STEPS, `--service=${service}`, ...options], {
  cwd: template,
  stdio: 'inherit',
});
process.exitCode = steps.status ?? 1;
