// All that a feature imports from this layer.

export { memoryFailures } from '../memory/failures.ts';
export { pageOf } from '../memory/paging.ts';
export type { MemorySession } from '../memory/store.ts';
export type { Table } from '../memory/table.ts';
export { instant, plainText } from '../postgres/columns.ts';
export { unlessViolated } from '../postgres/errors.ts';
export { postgresFailures } from '../postgres/failures.ts';
export { param, paramsFor, prepared, raw, type RawStatement } from '../postgres/prepared.ts';
export type { Rewrite } from '../postgres/rewrite.ts';
export { drizzleOn, type PostgresSession, type Query } from '../postgres/session.ts';
export { flag, oneOf, signingSecret, webUrl, webUrls, whole } from '../settings/kinds.ts';
export { addServiceWarning, currentSignal } from '../telemetry/request-context.ts';
export { tracedFetch } from '../telemetry/traced-fetch.ts';
