import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, unsupportedMediaType } from '../../shared/errors.ts';

/** A byte-order mark outranks the declared charset, as it does in a browser. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export function decode(bytes: Uint8Array, charset = 'utf-8'): Result<string, Failure> {
  const encoding = markedEncoding(bytes) ?? charset;
  const notText = (): Result<never, Failure> =>
    err(
      malformed({
        detail: `The body is not valid ${encoding} text. Send UTF-8, or name its charset in Content-Type.`,
      }),
    );
  // TextDecoder would read these as Windows-1252, and so guess.
  if (/^(us-)?ascii$/i.test(encoding) && bytes.some((byte) => byte > 0x7f)) return notText();
  try {
    const decoder = encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, { fatal: true });
    return ok(decoder.decode(bytes));
  } catch (thrown) {
    const detail = 'The charset in Content-Type is not known. Send UTF-8.';
    return thrown instanceof RangeError ? err(unsupportedMediaType({ detail })) : notText();
  }
}
