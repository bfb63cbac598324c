import type { Exchange } from '../../shared/exchange.ts';
import type { AnyRoute } from '../../shared/route.ts';

/** Gives a request's path as the log and the trace may show it. */
export function hidingSecrets(routes: readonly AnyRoute[]): (exchange: Exchange) => string {
  const templates = routes.filter(({ secretPath }) => secretPath).map(({ path }) => path);
  const starts = templates.map((path) => path.replace(/^\/api\/v\d+|\{.*/g, '').toLowerCase());

  return ({ path, report: { route } }) => {
    if (route) return templates.includes(route) ? route : path;
    // A link also arrives with the wrong method, version or ending, and its secret still works.
    const start = starts.find((text) => path.toLowerCase().includes(text));
    return start ? `${path.slice(0, path.toLowerCase().indexOf(start))}${start}REDACTED` : path;
  };
}
