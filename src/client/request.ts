import type { AnyInput, Operation } from './types.ts';

function segment(name: string, value: string | number = ''): string {
  // A URL resolves these even when they are escaped, so the call would reach another resource.
  if (/^\.{0,2}$/.test(String(value))) throw new TypeError(`"${value}" cannot be used as ${name}.`);
  return encodeURIComponent(value);
}

function targetOf({ path }: Operation, { params, query, dryRun }: AnyInput): string {
  const search = new URLSearchParams(dryRun ? { dryRun: 'true' } : {});
  for (const [name, values] of Object.entries(query ?? {}))
    for (const value of [values ?? []].flat()) search.append(name, String(value));
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => segment(name, params?.[name]));
  return search.size > 0 ? `${filled}?${search.toString()}` : filled;
}

/** Throws for an input that HTTP cannot carry. */
export function toRequest(
  baseUrl: string,
  operation: Operation,
  input: AnyInput,
  token?: string,
): Request {
  const { body, correlationId, idempotencyKey, strict, version } = input;
  const headers = {
    accept: `${operation.accept}, application/problem+json`,
    authorization: token && `Bearer ${token}`,
    'content-type': body !== undefined && 'application/json',
    'idempotency-key': operation.writes && idempotencyKey,
    'if-match': version !== undefined && `"${version}"`,
    prefer: strict && 'handling=strict',
    'x-correlation-id': correlationId,
  };
  return new Request(baseUrl.replace(/\/$/, '') + targetOf(operation, input), {
    method: operation.method,
    headers: Object.entries(headers).filter(
      (header): header is [string, string] => typeof header[1] === 'string',
    ),
    body: JSON.stringify(body),
  });
}
