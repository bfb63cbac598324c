import { withKeys } from '../../../application/platform/warning-keys.ts';
import type { Failure, Warning } from '../../../domain/shared/declaration.ts';
import { warningsOf, type OutcomeLike } from '../../../domain/shared/outcome.ts';
import type { Exchange } from '../../shared/exchange.ts';
import type { Content, JsonSuccess, Success } from '../../shared/route.ts';
import type { Services } from '../../shared/services.ts';
import { serviceWarningsFor } from '../http/announcements.ts';
import { wantsProblemXml } from '../http/negotiation.ts';
import { assetReply } from './asset.ts';
import type { WireWarning } from './schemas.ts';
import { capWarnings, toWireProblem, toWireWarning, typeUri } from './wire.ts';
import { toProblemXml } from './xml.ts';

type Headers = Record<string, string>;

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Content['content'] | null;
}

const MAX_WARNING_HEADERS = 8;

/** Catalogue text only: a header cannot hold what a user or an admin wrote. */
function warningHeader(warnings: readonly Warning[], { site }: Exchange): string {
  const values = warnings.map(({ code, title }) => {
    const text = `${code}, ${title}, ${typeUri(code, site)}`.replace(/[^ -~]|["\\]/g, '?');
    return `299 - "${text}"`;
  });
  return [...new Set(values)].slice(0, MAX_WARNING_HEADERS).join(', ');
}

/** Gives the body's `warnings`, and announces them. */
function embed(
  warnings: readonly Warning[],
  headers: Headers,
  exchange: Exchange,
  at: Date,
): WireWarning[] | undefined {
  if (warnings.length === 0) return undefined;
  headers['content-warning'] =
    `embedded-warning;type=embedded-warning;date=${Math.floor(at.getTime() / 1000)}`;
  return warnings.map((warning) => toWireWarning(warning, exchange, at.toISOString()));
}

function problemReply(
  failure: Failure,
  warnings: readonly Warning[],
  exchange: Exchange,
  now: Date,
): Reply {
  // V8 is slow to add members to an object that a spread has made.
  const headers = Object.assign({}, exchange.headers);
  const problem = toWireProblem(failure, exchange, now.toISOString());
  problem.warnings = embed(warnings, headers, exchange, now);
  const { status } = problem;
  if (status === 401) headers['www-authenticate'] ??= 'Bearer';
  if (status === 429 || status === 503) headers['retry-after'] ??= '1';

  const xml = wantsProblemXml(exchange.accept);
  headers['content-type'] = xml ? 'application/problem+xml' : 'application/problem+json';
  return { status, headers, body: xml ? toProblemXml(problem) : JSON.stringify(problem) };
}

function jsonReply(
  success: JsonSuccess,
  warnings: readonly Warning[],
  exchange: Exchange,
  now: Date,
): Reply {
  const headers = Object.assign({}, exchange.headers, success.headers);
  headers['content-type'] = 'application/json';
  const embedded = embed(warnings, headers, exchange, new Date(success.at ?? now));
  const body = JSON.stringify(embedded ? { ...success.json, warnings: embedded } : success.json);
  return { status: success.status === 204 ? 200 : success.status, headers, body };
}

/** The one place where an Outcome becomes HTTP. Every response of the service comes from here. */
export function toReply(
  outcome: OutcomeLike<Success>,
  exchange: Exchange,
  services: Services,
): Reply {
  const { headers, report, warningLog } = exchange;
  const own = withKeys(warningsOf(outcome), { runtime: services, warningLog });
  const ofService = serviceWarningsFor(exchange, services);
  const warnings = capWarnings([...ofService, ...own]);
  const isFile = 'value' in outcome && 'content' in outcome.value.value;
  const hasNoPlace = exchange.method === 'HEAD' || isFile;
  const inHeader = hasNoPlace ? [...own, ...ofService] : ofService;
  if (inHeader.length > 0) headers.warning = warningHeader(inHeader, exchange);
  if (services.isDraining()) headers.connection = 'close';

  function successReply(success: Success): Reply {
    if ('gzipped' in success) return assetReply(success, exchange);
    if ('content' in success)
      return { status: 200, headers: { ...headers, ...success.headers }, body: success.content };
    return success.status === 204 && own.length === 0
      ? { status: 204, headers: { ...headers, ...success.headers }, body: null }
      : jsonReply(success, warnings, exchange, services.now());
  }
  const reply =
    'error' in outcome
      ? problemReply(outcome.error.error, warnings, exchange, services.now())
      : successReply(outcome.value.value);
  report.status = reply.status;
  report.code = 'error' in outcome ? outcome.error.error.code : undefined;
  if (warnings.length > 0) report.warnings = warnings.map(({ code }) => code);
  const rules = own.filter(({ enforcedFrom }) => enforcedFrom).map(({ code }) => code);
  if (rules.length > 0) report.rules = [...new Set(rules)];
  return reply;
}
