import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { err, ok, type Result } from 'neverthrow';

export type Environment = Record<string, string | undefined>;

/** Reads a `.env` file as editors save it: Notepad adds a mark, and PowerShell writes UTF-16. */
function readEnvFile(path: string): Result<Environment, string[]> {
  if (!existsSync(path)) return ok({});
  const bytes = readFileSync(path);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const unreadable = err([
    `${path}: is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8`,
  ]);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? unreadable : ok(parseEnv(text.replace(/\r\n?/g, '\n')));
  } catch {
    return unreadable;
  }
}

/** Adds the file's settings to `env`, where libraries look too. What is already set wins. */
export function loadEnvFile(path: string, env: Environment): Result<void, string[]> {
  return readEnvFile(path).map((found) => {
    for (const [name, value] of Object.entries(found)) env[name] ??= value;
  });
}
