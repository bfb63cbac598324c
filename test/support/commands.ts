import { expect } from 'vitest';
import { run } from './program.ts';

/** Runs a command to its end. `succeeds` also requires that it exits with 0. */
export function commandsIn(cwd) {
  const { npm_config_cache, NODE_EXTRA_CA_CERTS } = process.env;
  async function attempt(command, ...args) {
    const program = run(command, args, {
      cwd,
      env: { npm_config_cache, NODE_EXTRA_CA_CERTS, NO_COLOR: '1' },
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
