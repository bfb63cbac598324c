// All that a feature imports from this layer.

export { content, file, page, PAGE_POLICY, type Html } from './content.ts';
export { endpoint, type View } from './endpoint.ts';
export { routeNotFound } from './errors.ts';
export type { Middleware } from './exchange.ts';
export {
  across,
  attempt,
  checked,
  commaSeparated,
  count,
  flag,
  id,
  instant,
  listOf,
  oneOf,
  text,
  webAddress,
} from './fields.ts';
export { identity } from './identity.ts';
export { paged, pagingFields } from './paging.ts';
export type { Partner, Route, Scheme } from './route.ts';
export type { Site } from './services.ts';
