import type { Span } from '../../../application/shared/telemetry.ts';
import type { Exchange } from '../../shared/exchange.ts';
import type { Services } from '../../shared/services.ts';

/** Logs, counts and traces a finished request, once. It sees no token, body or query string. */
export function report(
  exchange: Exchange,
  path: string,
  status: number,
  { logger, metrics }: Services,
  span?: Span,
): void {
  const { method } = exchange;
  const caller = exchange.actor?.id;
  const { route = 'unmatched', deprecated, code, warnings, rules, err } = exchange.report;
  const ms = performance.now() - exchange.startedAt;

  metrics.record({ method, route, status, seconds: ms / 1000, code, warnings: warnings ?? [] });

  span?.rename(exchange.report.route ? `${method} ${route}` : method);
  span?.set({
    'http.request.method': method,
    ...(exchange.report.route && { 'http.route': route }),
    'url.path': path,
    'url.scheme': exchange.site.publicUrl.replace(/:.*/, ''),
    'http.response.status_code': status,
  });
  if (code) span?.set({ 'problem.code': code });
  if (status >= 500) span?.set({ 'error.type': String(status) });
  if (status >= 500) span?.markFailed();

  const level = status >= 500 ? 'error' : deprecated || rules ? 'warn' : 'info';
  const durationMs = Math.round(ms * 10) / 10;
  logger[level](
    {
      method,
      route,
      path,
      status,
      durationMs,
      caller,
      code,
      warnings,
      deprecated,
      rules,
      ...(err !== undefined && { err }),
    },
    `${method} ${route} ${status}${deprecated ? ', a deprecated operation' : ''}`,
  );
}
