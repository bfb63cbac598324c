import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import type { Fault } from '../../../domain/shared/fault.ts';
import type { UploadedFile } from '../../../domain/shared/file.ts';
import { overLimit } from './bytes.ts';
import { safeFileName, safeMediaType } from './file-names.ts';
import type { Part } from './multipart.ts';
import { listNamed } from './url.ts';

export interface Form {
  readonly file: Result<UploadedFile, Fault[]>;
  /** The other parts. A name that is repeated has a list. */
  readonly fields: Record<string, unknown>;
}

const badFile = (code: Fault['code'], detail: string): Form['file'] =>
  err([{ code, detail, field: ['file'], source: 'body' }]);

function toFile([part, ...more]: Part[]): Form['file'] {
  if (more.length > 0) return badFile('too_long', 'Send one file in each request.');
  // A browser sends an empty part with no name when no file was chosen.
  if (!part || (part.fileName === '' && part.bytes.length === 0))
    return badFile('required', 'Is required: send the file in a part named "file".');
  if (part.fileName === undefined)
    return badFile('wrong_type', 'Must be a file: give the part a filename.');
  // A copy, or its `buffer` would hold the whole form.
  const bytes = new Uint8Array(part.bytes);
  return ok({ name: safeFileName(part.fileName), mediaType: safeMediaType(part.mediaType), bytes });
}

const valueOf = ({ fileName, mediaType, bytes }: Part): string | File =>
  fileName === undefined
    ? new TextDecoder().decode(bytes)
    : new File([bytes], fileName, { type: mediaType });

export function toForm(
  parts: readonly Part[],
  maxBytes: number,
  known: readonly string[],
): Result<Form, Failure> {
  const file = toFile(parts.filter(({ name }) => name === 'file'));
  if (file.isOk() && file.value.bytes.length > maxBytes) return err(overLimit('file', maxBytes));
  const fields = Object.create(null) as Record<string, unknown[]>;
  const lists = new Set<string>();
  for (const part of parts) {
    const list = listNamed(part.name, known);
    if (list) lists.add(list);
    if (part.name !== 'file') (fields[list ?? part.name] ??= []).push(valueOf(part));
  }
  const unwrapped = Object.entries(fields).map(([name, all]) => [
    name,
    all.length > 1 || lists.has(name) ? all : all[0],
  ]);
  return ok({ file, fields: Object.fromEntries(unwrapped) as Form['fields'] });
}
