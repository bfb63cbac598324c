import type {
  Category,
  Failure,
  Particulars,
  Warning,
} from '../../../domain/shared/declaration.ts';
import { toPointer, type Place } from '../../../domain/shared/fault.ts';
import type { Exchange } from '../../shared/exchange.ts';
import { rootOf } from '../../shared/identity.ts';
import { MAX_ISSUES } from '../../shared/limits.ts';
import { underPrefix } from './prefix.ts';
import { warningsOmitted } from './warnings.ts';
import type { WireProblem, WireWarning } from './schemas.ts';

export const statusOf: Record<Category, number> = {
  validation: 400,
  unauthenticated: 401,
  payment_required: 402,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  timeout: 408,
  conflict: 409,
  gone: 410,
  precondition: 412,
  too_large: 413,
  unsupported: 415,
  unprocessable: 422,
  precondition_required: 428,
  rate_limited: 429,
  headers_too_large: 431,
  unexpected: 500,
  bad_gateway: 502,
  unavailable: 503,
  gateway_timeout: 504,
};

/** The little of a request that a warning mentions. */
export type Origin = Pick<Exchange, 'method' | 'path'> & { site: { publicUrl: string } };

/** Where callers reach the service. */
export type Base = Pick<Exchange['site'], 'publicUrl' | 'basePath'>;

export const typeUri = (code: string, { publicUrl }: Origin['site']): string =>
  `${publicUrl}/problems/${code}`;

export const pathTo = (segments: readonly string[]): string =>
  segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');

/** Escapes what a URI path may not hold. A leading `//` would be read as a host. */
function toUriReference(path: string): string {
  const escaped = path.replace(/[^\w\-.~!$&'()*+,;=:@/%]|%(?![0-9a-f]{2})/giu, (character) =>
    encodeURIComponent(character.toWellFormed()),
  );
  return escaped.startsWith('//') ? `/.${escaped}` : escaped;
}

function locate(
  { field, source }: Partial<Place>,
  { method }: Origin,
): { pointer?: string; parameter?: string; header?: string } {
  if (!field) return {};
  // A use case names a field without knowing how it was sent.
  const where = source ?? (['GET', 'HEAD', 'DELETE'].includes(method) ? 'parameter' : 'body');
  return where === 'body'
    ? { pointer: toPointer(field) }
    : { [where]: String(field[0]).toWellFormed() };
}

/** Names each field, as another system's whole answer may have been given. */
function pointersOut(
  { related, links, thirdParty }: Particulars,
  { site, path }: Origin,
): Pick<WireWarning, 'links' | 'thirdParty'> {
  const api = related && site.publicUrl + rootOf(path) + pathTo(related);
  return {
    links:
      (links ?? api)
        ? { documentation: links?.documentation, portal: links?.portal, api }
        : undefined,
    thirdParty: thirdParty && {
      provider: thirdParty.provider,
      code: thirdParty.code,
      message: thirdParty.message,
    },
  };
}

export function capWarnings(warnings: readonly Warning[]): readonly Warning[] {
  if (warnings.length <= MAX_ISSUES) return warnings;
  return [...warnings.slice(0, MAX_ISSUES - 1), { ...warningsOmitted(), key: 'omitted' }];
}

export function toWireWarning(warning: Warning, origin: Origin, dateTime: string): WireWarning {
  return {
    type: typeUri(warning.code, origin.site),
    title: warning.title,
    detail: warning.detail.toWellFormed(),
    code: warning.code,
    key: warning.key,
    severity: warning.severity,
    enforcedFrom: warning.enforcedFrom,
    dateTime,
    ...locate(warning, origin),
    active: warning.active,
    meta: warning.meta,
    ...pointersOut(warning, origin),
  };
}

export function toWireProblem(
  failure: Failure,
  origin: Origin & Pick<Exchange, 'traceId' | 'correlationId'> & { site: Base },
  dateTime: string,
): WireProblem {
  const { faults } = failure;
  const { basePath } = origin.site;
  const cut =
    faults && faults.length > MAX_ISSUES
      ? ` The first ${MAX_ISSUES} are listed; more were left out.`
      : '';
  return {
    type: typeUri(failure.code, origin.site),
    title: failure.title,
    status: statusOf[failure.category],
    detail: underPrefix(failure.detail.toWellFormed(), basePath) + cut,
    instance: toUriReference(basePath + origin.path),
    code: failure.code,
    errorType: failure.category,
    severity: 'error',
    dateTime,
    traceId: origin.traceId,
    correlationId: origin.correlationId,
    ...locate(failure, origin),
    active: failure.active,
    meta: failure.meta,
    errors: faults
      ?.slice(0, MAX_ISSUES)
      .map((fault) => ({ code: fault.code, detail: fault.detail, ...locate(fault, origin) })),
    ...pointersOut(failure, origin),
  };
}
