import { z } from '@hono/zod-openapi';
import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import type { Fault } from '../../../domain/shared/fault.ts';
import { unsupportedMediaType } from '../../shared/errors.ts';
import type { Call, Operation } from '../../shared/route.ts';
import { readBytes } from './bytes.ts';
import { decode } from './charset.ts';
import { toForm, type Form } from './form.ts';
import { parseJson } from './json.ts';
import { readParts } from './multipart.ts';
import { validate } from '../../shared/validate.ts';

type Takes = Pick<Operation, 'body' | 'upload' | 'rawBody'>;

export interface Body {
  readonly bytes: Uint8Array;
  /** The JSON value, or the form's fields. Undefined when there is neither. */
  readonly fields?: unknown;
  readonly file?: Form['file'];
  /** All that it held, however it was spelled. */
  readonly sent?: unknown;
}

export const takesBody = ({ body, upload, rawBody }: Takes): boolean =>
  Boolean(body ?? upload ?? rawBody);

/** A raw body may be declared with a range, such as `image/*`. */
export function mediaTypesOf({ upload, rawBody }: Takes, method: string): string[] {
  if (upload) return ['multipart/form-data'];
  if (rawBody) return [rawBody.mediaType];
  return ['application/json', ...(/^patch$/i.test(method) ? ['application/merge-patch+json'] : [])];
}

function checkFormat({ request }: Call, takes: Takes): Result<void, Failure> {
  const sent = (request.header('content-type') ?? '').replace(/;.*/, '').trim().toLowerCase();
  const accepted = mediaTypesOf(takes, request.method);
  if (![sent, sent.replace(/\/.*/, '/*'), '*/*'].some((type) => accepted.includes(type))) {
    const detail = `Send the body with the header "Content-Type: ${String(accepted[0])}".`;
    return err(unsupportedMediaType({ detail }));
  }
  if (/^(identity)?$/i.test(request.header('content-encoding') ?? '')) return ok();
  const detail = 'Send the body uncompressed, with no Content-Encoding header.';
  return err(unsupportedMediaType({ detail }));
}

/** Reads JSON, a form with a file, or plain bytes, as the operation says. */
export async function readBody(call: Call, takes: Takes): Promise<Result<Body, Failure>> {
  const { upload, body } = takes;
  const read = await readBytes(call, takes);
  if (read.isErr()) return err(read.error);
  const bytes = read.value;
  if (bytes.length === 0 && !upload) return ok({ bytes });
  const format = checkFormat(call, takes);
  if (format.isErr()) return err(format.error);

  const contentType = call.request.header('content-type') ?? '';
  if (upload) {
    const known = body instanceof z.ZodObject ? Object.keys(body.shape) : [];
    const form = (await readParts(bytes, contentType)).andThen((parts) =>
      toForm(parts, upload.maxBytes, known),
    );
    return form.map(({ file, fields }) => ({
      bytes,
      file,
      fields,
      sent: [file.unwrapOr(null), fields],
    }));
  }
  if (!body) return ok({ bytes, sent: bytes });
  return decode(bytes, /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType)?.[1])
    .andThen(parseJson)
    .map((fields) => ({ bytes, fields, sent: fields }));
}

export function checkBody(
  schema: z.ZodType,
  body: unknown,
  method: string,
): Result<unknown, Fault[]> {
  const isPatch = method === 'PATCH';
  const checked = validate(schema, body, 'body', { isPatch });
  // Some clients write a body that was left out as null.
  if (body === null && !isPatch)
    return checked.orElse((faults) => validate(schema, undefined, 'body').mapErr(() => faults));
  if (body !== undefined || checked.isOk()) return checked;
  // Naming the fields that are missing helps more than saying that the body is.
  const missing: Fault = {
    code: 'required',
    detail: 'This operation needs a JSON body.',
    field: [],
    source: 'body',
  };
  return err(
    validate(schema, {}, 'body').match(
      () => [missing],
      (faults) => faults,
    ),
  );
}
