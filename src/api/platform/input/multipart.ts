import { once } from 'node:events';
import { MIMEType } from 'node:util';
import { Dicer } from '@fastify/busboy';
import { parse as parseDisposition } from 'content-disposition';
import { err, ok, Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, tooLarge } from '../../shared/errors.ts';
import { MAX_FORM_PARTS, MAX_PART_HEADER_BYTES, MAX_PART_HEADERS } from '../../shared/limits.ts';
import { sizeInWords } from './bytes.ts';

// Dicer is busboy's own splitter. The layer above it would drop a file's charset, and would skip a
// part that it cannot read, so that a file could lose its end unnoticed.

export interface Part {
  readonly name: string;
  /** Only a file has one. */
  readonly fileName: string | undefined;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

interface RawPart {
  headers: Partial<Record<string, string[]>>;
  readonly pieces: Buffer[];
}

// RFC 2046 allows 70, which not every client keeps to.
const MAX_BOUNDARY = 250;

const invalid = (cause: string): Result<never, Failure> =>
  err(malformed({ detail: `The body is not valid multipart/form-data: ${cause}.` }));

const boundaryIn = Result.fromThrowable((type: string) =>
  new MIMEType(type).params.get('boundary'),
);

/** Stops one past the most that a form may have: one before each part, and one at the end. */
function countDelimiters(body: Buffer, boundary: string): number {
  const delimiter = Buffer.from(`\r\n--${boundary}`);
  const first = delimiter.subarray(2);
  let count = first.equals(body.subarray(0, first.length)) ? 1 : 0;
  for (let at = body.indexOf(delimiter); at >= 0 && count <= MAX_FORM_PARTS + 1; count++)
    at = body.indexOf(delimiter, at + delimiter.length);
  return count;
}

/** The pieces are views of the body, so nothing is copied. */
async function split(body: Buffer, boundary: string): Promise<RawPart[]> {
  const parts: RawPart[] = [];
  // It drops headers past this count, or past 80 KiB. What it keeps is still enough to be refused.
  const parser = new Dicer({ boundary, maxHeaderPairs: MAX_PART_HEADERS + 1 });
  parser.on('part', (stream) => {
    const part: RawPart = { headers: {}, pieces: [] };
    parts.push(part);
    stream.on('header', (headers) => (part.headers = headers));
    stream.on('data', (piece: Buffer) => part.pieces.push(piece));
    stream.on('error', () => undefined); // The parser has the same error.
  });
  const finished = once(parser, 'finish');
  parser.end(body);
  await finished;
  return parts;
}

// Browsers write a quote as %22, and a backslash as it is. Go and older curl write a quote as \".
const ESCAPED_QUOTE = /\\"(?!\s*$|;\s*[\w*-]+=)/g;

function toPart({ headers, pieces }: RawPart): Result<Part, Failure> {
  const count = Object.values(headers).flat().length;
  const size = Object.entries(headers).flat(2).join('').length;
  if (count > MAX_PART_HEADERS || size > MAX_PART_HEADER_BYTES) {
    const detail = `A part may have ${MAX_PART_HEADERS} headers, of ${sizeInWords(MAX_PART_HEADER_BYTES)} in all. Send less of them.`;
    return err(tooLarge({ detail }));
  }
  const header = (name: string): string =>
    Buffer.from(headers[name]?.[0] ?? '', 'latin1').toString();
  const disposition = header('content-disposition').replace(ESCAPED_QUOTE, '%22');
  const { type, parameters } = parseDisposition(disposition, { multipart: true });
  if (type !== 'form-data' || parameters.name === undefined)
    return invalid(
      'a part has no Content-Disposition with a name, or a line of it starts with the boundary',
    );

  const [only] = pieces;
  const sent = only && pieces.length === 1 ? only : Buffer.concat(pieces);
  const isBase64 = header('content-transfer-encoding').trim() === 'base64';
  return ok({
    name: parameters.name,
    fileName: parameters.filename,
    mediaType: header('content-type') || 'text/plain',
    bytes: isBase64 ? Buffer.from(sent.toString(), 'base64') : sent,
  });
}

export async function readParts(
  bytes: Uint8Array,
  contentType: string,
): Promise<Result<Part[], Failure>> {
  const boundary = boundaryIn(contentType).unwrapOr(null);
  if (!boundary)
    return invalid('Content-Type names no boundary. Let your HTTP client set that header');
  if (boundary.length > MAX_BOUNDARY)
    return invalid(`its boundary has over ${MAX_BOUNDARY} characters`);

  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const expected = countDelimiters(body, boundary) - 1;
  if (expected > MAX_FORM_PARTS)
    return err(tooLarge({ detail: `The form has over ${MAX_FORM_PARTS} parts. Send fewer.` }));

  const parts = await split(body, boundary).catch(() => undefined);
  return parts?.length === expected
    ? Result.combine(parts.map(toPart))
    : invalid('its parts do not match the boundary in Content-Type, or it is cut short');
}
