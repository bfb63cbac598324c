import { resolve } from 'node:path';
import { expect } from 'vitest';
import { run } from './program.ts';

// The same packages are loaded again and again.
const NODE_COMPILE_CACHE = resolve('.cache/node');

/** Runs a command to its end. `succeeds` also requires that it exits with 0. */
export function commandsIn(cwd) {
  const { npm_config_cache, NODE_EXTRA_CA_CERTS } = process.env;
  async function attempt(command, ...args) {
    const program = run(command, args, {
      cwd,
      env: { npm_config_cache, NODE_EXTRA_CA_CERTS, NO_COLOR: '1', NODE_COMPILE_CACHE },
    });
    return { code: await program.exited, output: program.output() };
  }
  async function succeeds(...words) {
    const { code, output } = await attempt(...words);
    expect(code, `${words.join(' ')}\n${output}`).toBe(0);
    return output;
  }
  return { attempt, succeeds };
}
