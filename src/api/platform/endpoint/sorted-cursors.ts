import { hash } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { invalid } from '../../../domain/shared/errors.ts';
import { cursorFields } from '../../shared/fields.ts';
import type { Call, Success } from '../../shared/route.ts';
import type { Input } from '../input/read-input.ts';
import type { AnyEndpoint } from './declared.ts';

// A position means something only in its own order. So in a list that can be sorted, a cursor ends
// in a dot and a mark of the sort. One with no mark is from an earlier release, and is taken as it is.

const SORTS = /^(sort|order)_?(by|order|dir|direction)?$|^(dir|direction)$/i;

interface Sort {
  readonly place: 'query' | 'body';
  readonly values: unknown[];
}

function sortOf(endpoint: AnyEndpoint, input: Input): Sort | undefined {
  for (const place of ['query', 'body'] as const) {
    const schema = endpoint[place];
    if (!(schema instanceof z.ZodObject) || !cursorFields.has(schema.shape.cursor as object))
      continue;
    const sent = input[place] as Record<string, unknown>;
    const names = Object.keys(schema.shape).filter((name) => SORTS.test(name));
    if (names.length > 0) return { place, values: names.map((name) => sent[name]) };
  }
  return undefined;
}

const markOf = ({ values }: Sort): string =>
  hash('sha256', JSON.stringify(values), 'base64url').slice(0, 6);

export function checkCursor(
  endpoint: AnyEndpoint,
  input: Input,
  { request }: Call,
): Result<void, Failure> {
  const sort = sortOf(endpoint, input);
  if (!sort) return ok();
  const inQuery = sort.place === 'query';
  const cursor = inQuery
    ? request.query('cursor')
    : (input.sent as { cursor?: string } | undefined)?.cursor;
  const mark = cursor?.trim().split('.')[1];
  if (!mark || mark === markOf(sort)) return ok();
  const detail = 'Belongs to another sort. Send the same sort for every page.';
  return err(
    invalid([
      { code: 'bad_format', detail, field: ['cursor'], source: inQuery ? 'parameter' : 'body' },
    ]),
  );
}

export function markCursor(endpoint: AnyEndpoint, input: Input, answer: Success): Success {
  const page = 'json' in answer ? (answer.json as { nextCursor?: unknown }) : {};
  const sort = typeof page.nextCursor === 'string' && sortOf(endpoint, input);
  if (!sort) return answer;
  // A position that begins with its sort is for the endpoint to check, and keeps its form.
  const position = Buffer.from(String(page.nextCursor), 'base64url').toString();
  if (sort.values[0] && position.startsWith(`[${JSON.stringify(sort.values[0])},`)) return answer;
  return { ...answer, json: { ...page, nextCursor: `${String(page.nextCursor)}.${markOf(sort)}` } };
}
