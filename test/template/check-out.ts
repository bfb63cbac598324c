import { execFileSync } from 'node:child_process';

/** Fails in a shallow checkout, which cannot prove either promise. */
export function checkOut(commit, folder, ...paths) {
  const input = execFileSync('git', ['archive', commit, ...paths], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
}
