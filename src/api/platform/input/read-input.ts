import type { z } from '@hono/zod-openapi';
import type { HonoRequest } from 'hono/request';
import { err, type Result } from 'neverthrow';
import { invalid } from '../../../domain/shared/errors.ts';
import type { Fault } from '../../../domain/shared/fault.ts';
import { fail, succeed, type Outcome } from '../../../domain/shared/outcome.ts';
import { takesWriteOptions, type Call, type Operation } from '../../shared/route.ts';
import { unknownField } from '../wire/warnings.ts';
import { checkBody, readBody, takesBody } from './body.ts';
import { unknownMembers, unknownNames, warnAbout, type Unknown } from './unknown-fields.ts';
import { readPath, readQuery, type Parameters } from './url.ts';
import { validate } from '../../shared/validate.ts';
import { readWriteOptions, type WriteOptions } from './write-options.ts';

export interface Input {
  readonly params: unknown;
  readonly query: unknown;
  readonly headers: unknown;
  readonly body: unknown;
  readonly file: unknown;
  rawBody: Uint8Array;
  /** What the body held before validation, however it was spelled. */
  readonly sent: unknown;
  readonly options: WriteOptions;
}

type Validated = Result<unknown, Fault[]>;

function checkParameters(schema: z.ZodObject, { values, faults }: Parameters): Validated {
  const checked = validate(schema, values, 'parameter');
  if (faults.length === 0) return checked;
  const isNew = (fault: Fault): boolean => faults.every(({ field }) => field[0] !== fault.field[0]);
  return err([...faults, ...(checked.isErr() ? checked.error.filter(isNew) : [])]);
}

function checkHeaders(schema: z.ZodObject, request: HonoRequest): Validated {
  const sent = Object.keys(schema.shape).map((name) => [name, request.header(name) || undefined]);
  return validate(schema, Object.fromEntries(sent), 'header');
}

const bodyIgnored = unknownField({
  detail: 'This operation takes no body, so it was ignored.',
  field: [],
  source: 'body',
  meta: { nearest: null },
});

const refuseParameter = ({ field, hint }: Unknown): Fault => ({
  code: 'unknown',
  detail: `Is not a parameter of this operation.${hint}`,
  field,
  source: 'parameter',
});

const noBytes = new Uint8Array();
const noOptions = {
  strict: false,
  acknowledged: [],
  dryRun: false,
  key: undefined,
  preconditions: {},
};

/** A form holds its file a second time, so its bytes are let go once `input` has had them. */
export const droppingRawBody =
  (input: (parts: Input) => unknown) =>
  (parts: Input): unknown => {
    const given = { ...parts };
    parts.rawBody = noBytes;
    return input(given);
  };

/** Checks path, query, headers and body together. The stock validators stop at the first bad one. */
export async function readInput(
  call: Call,
  path: string,
  operation: Pick<
    Operation,
    'params' | 'query' | 'headers' | 'body' | 'upload' | 'rawBody' | 'writes'
  >,
): Promise<Outcome<Input>> {
  const { request } = call;
  const hasOptions = takesWriteOptions(operation, request.method);
  const knownParameters = [
    ...Object.keys(operation.query?.shape ?? {}),
    ...(hasOptions ? ['dryRun'] : []),
  ];
  const sentQuery = readQuery(request.url, hasOptions, knownParameters);
  const write = hasOptions
    ? readWriteOptions(request, operation, sentQuery.values.dryRun)
    : undefined;
  const strays = [...unknownNames(sentQuery.values, knownParameters)];
  // On a write a stray parameter is refused: it may be a misspelt `dryRun`.
  const warnings = write ? [] : warnAbout(strays, 'parameter');

  const read = takesBody(operation) ? await readBody(call, operation) : undefined;
  if (read?.isErr()) return fail(read.error, warnings);
  const { bytes = noBytes, fields, file, sent } = read?.unwrapOr(undefined) ?? {};
  if (operation.body) warnings.push(...warnAbout(unknownMembers(operation.body, fields), 'body'));
  else if (fields) warnings.push(...warnAbout(unknownNames(fields, ['file']), 'body'));
  else if (!read && write && Number(request.header('content-length')) > '{}'.length)
    warnings.push(bodyIgnored);

  const faults = write ? [...write.faults, ...strays.map(refuseParameter)] : [];
  if (!operation.query) faults.push(...sentQuery.faults);
  const take = (checked: Validated | undefined): unknown =>
    checked?.match(
      (value) => value,
      (found) => found.forEach((fault) => faults.push(fault)),
    );
  const input = {
    params: take(
      operation.params && checkParameters(operation.params, readPath(path, request.url)),
    ),
    query: take(operation.query && checkParameters(operation.query, sentQuery)),
    headers: take(operation.headers && checkHeaders(operation.headers, request)),
    file: take(file),
    body: take(operation.body && checkBody(operation.body, fields, request.method)),
    rawBody: bytes,
    sent,
    options: write?.options ?? noOptions,
  };
  call.exchange.input = input;
  return faults.length > 0 ? fail(invalid(faults), warnings) : succeed(input, warnings);
}
