import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { refuse } from '../shell.ts';
import { summaryOf } from './summary.ts';
import { upgrade, type Request } from './upgrade.ts';

const USAGE = `Usage:
  npm run upgrade -- <the template's git URL or folder>   in a service
  npm run upgrade -- --service <folder>                   in the template
Options:
  --from <commit>   the commit of the template that the service came from
  --no-generate     leave the generated files as they are`;

/** npm runs a script in the project's root, but the user means the folder that they are in. */
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function readRequest(): Request {
  const options = {
    service: { type: 'string' },
    from: { type: 'string' },
    'no-generate': { type: 'boolean' },
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [source = '.'] = positionals;
    const common = { from: values.from, generates: !values['no-generate'] };
    if (values.service && positionals.length === 0)
      return { ...common, service: fromUser(values.service), source: resolve() };
    if (!values.service && positionals.length === 1) {
      const url = source.replace(/^git\+/, '');
      const folder = fromUser(source);
      return { ...common, service: resolve(), source: existsSync(folder) ? folder : url };
    }
  } catch {
    // The usage says more than the parser's message.
  }
  return refuse(USAGE);
}

/** For a command that failed, what it printed. */
function reasonOf(thrown: unknown): string {
  const { stderr = '', message, cause } = thrown as Error & { stderr?: string };
  return `${stderr.trim() || message}${cause ? `\n${reasonOf(cause)}` : ''}`;
}

const request = readRequest();
const scratch = mkdtempSync(join(tmpdir(), 'upgrade-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let done;
try {
  done = upgrade(request, scratch);
} catch (thrown) {
  refuse(`Nothing was changed. ${reasonOf(thrown)}`);
}
console.log(done ? summaryOf(done) : 'The service is up to date.');
if (done?.conflicts.length) process.exitCode = 1;
