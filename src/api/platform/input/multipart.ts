import { once } from 'node:events';
import { MIMEType } from 'node:util';
import { Dicer } from '@fastify/busboy';
import { parse as parseDisposition } from 'content-disposition';
import { err, ok, Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, tooLarge } from '../../shared/errors.ts';
import {
  MAX_FORM_HEADER_BYTES,
  MAX_FORM_PARTS,
  MAX_PART_HEADER_BYTES,
} from '../../shared/limits.ts';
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

/** The size of each part's headers. It stops one past the most parts that a form may have. */
function measureHeaders(body: Buffer, boundary: string): number[] {
  const delimiter = Buffer.from(`\r\n--${boundary}`);
  const first = delimiter.subarray(2);
  const starts = first.equals(body.subarray(0, first.length)) ? [first.length] : [];
  for (let at = body.indexOf(delimiter); at >= 0 && starts.length <= MAX_FORM_PARTS + 1;) {
    starts.push(at + delimiter.length);
    at = body.indexOf(delimiter, at + delimiter.length);
  }
  // The last one ends the form.
  return starts.slice(0, -1).map((start, index) => {
    const part = body.subarray(start, starts[index + 1]);
    const end = part.indexOf('\r\n\r\n');
    return end < 0 ? 0 : end;
  });
}

/** Before Dicer starts, since it cannot be stopped. */
function checkLimits(headerSizes: readonly number[]): Result<void, Failure> {
  if (headerSizes.length > MAX_FORM_PARTS)
    return err(tooLarge({ detail: `The form has over ${MAX_FORM_PARTS} parts. Send fewer.` }));
  const total = headerSizes.reduce((sum, size) => sum + size, 0);
  if (total <= MAX_FORM_HEADER_BYTES && Math.max(...headerSizes) <= MAX_PART_HEADER_BYTES)
    return ok();
  const detail = `A part may have ${sizeInWords(MAX_PART_HEADER_BYTES)} of headers, and all parts together ${sizeInWords(MAX_FORM_HEADER_BYTES)}. Shorten them.`;
  return err(tooLarge({ detail }));
}

/** The pieces are views of the body, so nothing is copied. */
async function split(body: Buffer, boundary: string): Promise<RawPart[]> {
  const parts: RawPart[] = [];
  const parser = new Dicer({ boundary });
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
  function header(name: string, otherwise = ''): string {
    const [, values] = Object.entries(headers).find(([sent]) => sent.trim() === name) ?? [];
    return Buffer.from(values?.[0] ?? otherwise, 'latin1').toString();
  }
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
    mediaType: header('content-type', 'text/plain'),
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
  const headerSizes = measureHeaders(body, boundary);
  const checked = checkLimits(headerSizes);
  if (checked.isErr()) return err(checked.error);

  const parts = await split(body, boundary).catch(() => undefined);
  return parts?.length === headerSizes.length
    ? Result.combine(parts.map(toPart))
    : invalid('its parts do not match the boundary in Content-Type, or it is cut short');
}
