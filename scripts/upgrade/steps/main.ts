// Runs in a fresh clone of the template, which ../main.ts has made. A service has none of this folder.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { refuse } from '../../shell.ts';
import { summaryOf } from './summary.ts';
import { upgrade, type Request } from './upgrade.ts';

function readRequest(): Request {
  const { values } = parseArgs({
    options: {
      service: { type: 'string', default: '.' },
      with: { type: 'string', multiple: true, default: [] },
      from: { type: 'string' },
      'no-generate': { type: 'boolean' },
    },
  });
  return {
    service: values.service,
    template: resolve(),
    from: values.from,
    parts: [...new Set(values.with.flatMap((list) => list.split(',').map((part) => part.trim())))],
    generates: !values['no-generate'],
  };
}

/** For a command that failed, what it printed. */
function reasonOf(thrown: unknown): string {
  const { stderr = '', message, cause } = thrown as Error & { stderr?: string };
  return `${stderr.trim() || message}${cause ? `\n${reasonOf(cause)}` : ''}`;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'upgrade-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let done;
try {
  done = upgrade(readRequest(), scratch);
} catch (thrown) {
  refuse(`Nothing was changed. ${reasonOf(thrown)}`);
}
console.log(done ? summaryOf(done) : 'The service is up to date.');
if (done?.conflicts.length) process.exitCode = 1;
