import { defineError } from '../../domain/shared/declaration.ts';

export const malformed = defineError({
  code: 'request.malformed',
  category: 'validation',
  title: 'Request cannot be read',
  meaning: 'The body is no valid JSON, form or text, or the request is no valid HTTP.',
  fix: 'Read `detail` for the place or the cause. Send JSON, encoded as UTF-8.',
  example: 'The body is not valid JSON: Unexpected end of JSON input.',
});

export const routeNotFound = defineError({
  code: 'route.not_found',
  category: 'not_found',
  title: 'No such route',
  meaning: 'Nothing is served at this path.',
  fix: 'Check the path against the API reference at /docs.',
  example: 'Nothing is served at this path. The API reference is at /docs.',
});

export const methodNotAllowed = defineError({
  code: 'route.method_not_allowed',
  category: 'method_not_allowed',
  title: 'Method not allowed',
  meaning: 'The path exists, but not for this method.',
  fix: 'Use a method from the `Allow` header.',
  example: 'This path does not take DELETE. Use GET, HEAD, OPTIONS.',
});

export const tooSlow = defineError({
  code: 'request.timeout',
  category: 'timeout',
  title: 'Request arrived too slowly',
  meaning:
    'The headers took over 5 seconds to arrive, or the body over 10 for each MiB of its limit.',
  fix: 'Send the request again. Check that `Content-Length` is no more than the body.',
  example: 'The request did not arrive in time. Send it again, without pauses.',
});

export const preconditionFailed = defineError({
  code: 'request.precondition_failed',
  category: 'precondition',
  title: 'Precondition is not met',
  meaning:
    '`If-Match`, `If-None-Match` or `If-Unmodified-Since` does not hold, or the operation cannot check it.',
  fix: 'Read `detail`. To write whatever the state of the resource, leave that header out.',
  example: 'The resource exists, which If-None-Match forbids. Nothing was changed.',
});

export const tooLarge = defineError({
  code: 'request.too_large',
  category: 'too_large',
  title: 'Body is too large',
  meaning:
    "The body is over the operation's limit, which for JSON is 1 MiB and 32 levels of nesting, and for a form 1,000 parts.",
  fix: 'Send less in one request.',
  example: 'The body is over the limit of 1 MiB. Send less in one request.',
});

export const unsupportedMediaType = defineError({
  code: 'request.unsupported_media_type',
  category: 'unsupported',
  title: 'Media type is not supported',
  meaning:
    'The operation takes another media type, or the body is compressed or in an unknown charset.',
  fix: 'Send the `Content-Type` that `detail` names, and an uncompressed body.',
  example: 'Send the body with the header "Content-Type: application/json".',
});

export const headersTooLarge = defineError({
  code: 'request.headers_too_large',
  category: 'headers_too_large',
  title: 'Headers are too large',
  meaning:
    "The URL and the headers together are over the service's limit, which is 64 KiB by default.",
  fix: 'Shorten the URL, or drop cookies and headers that the service does not need.',
  example: 'The URL and headers are over the limit of 64 KiB. Send less of them.',
});

export const unexpected = defineError({
  code: 'service.unexpected',
  category: 'unexpected',
  title: 'Something went wrong on our side',
  meaning: 'The service met a fault that it has no better name for, and has logged it.',
  fix: 'Report the `correlationId` to the operators.',
  example: 'The service failed unexpectedly. Report the correlationId to its operators.',
});

export const unavailable = defineError({
  code: 'service.unavailable',
  category: 'unavailable',
  title: 'Service is unavailable',
  meaning:
    'Something that the service needs is down or too slow. A write may still have been kept.',
  fix: 'Wait for the seconds in `Retry-After`. Repeat a write under the same `Idempotency-Key`.',
  example: 'The service cannot answer right now. Try again in a moment.',
});
