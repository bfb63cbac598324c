import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, tooLarge } from '../../shared/errors.ts';
import { MAX_DEPTH } from '../../shared/limits.ts';

// A bracket, or a string with the colon that makes it a member's name.
const TOKEN = /[[\]{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

/** Finds what JSON.parse lets through: any depth, and a repeated member, of which it keeps the last. */
function checkStructure(json: string): Result<void, Failure> {
  const open: Set<unknown>[] = [];
  for (const { 0: token, 1: text, 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === '{' || token === '[') {
      if (open.push(new Set()) > MAX_DEPTH) {
        return err(
          tooLarge({
            detail: `The body is nested more than ${MAX_DEPTH} levels deep. Flatten it.`,
          }),
        );
      }
    } else if (!text) {
      open.pop();
    } else if (colon) {
      const name: unknown = text.includes('\\') ? JSON.parse(text) : text.slice(1, -1);
      if (open.at(-1)?.has(name)) {
        return err(
          malformed({
            detail: `The field ${text.slice(0, 100)} is repeated at position ${index}. Send it once.`,
          }),
        );
      }
      open.at(-1)?.add(name);
    }
  }
  return ok();
}

export function parseJson(text: string): Result<unknown, Failure> {
  try {
    const value: unknown = JSON.parse(text);
    return checkStructure(text).map(() => value);
  } catch (thrown) {
    const cause = text.includes('\0')
      ? 'it holds NUL bytes. If it is UTF-16, add a byte-order mark or name the charset'
      : (thrown as SyntaxError).message;
    return err(malformed({ detail: `The body is not valid JSON: ${cause}.` }));
  }
}
