import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { findCause } from '../../../application/shared/thrown.ts';
import { fail, succeed, type Outcome, type OutcomeLike } from '../../../domain/shared/outcome.ts';
import { methodNotAllowed, routeNotFound } from '../../shared/errors.ts';
import type { Env, Middleware } from '../../shared/exchange.ts';
import type { AnyRoute, Success } from '../../shared/route.ts';
import type { Services } from '../../shared/services.ts';
import { refuseWriteOptions } from '../input/plain-write.ts';
import { toReply } from '../wire/mapper.ts';
import { admit, meter } from './admission.ts';
import { announceDeprecation } from './announcements.ts';
import { preflightHeaders } from './headers.ts';
import { toStream } from './stream.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
// Of the response that a middleware throws, these go on to the problem.
const REFUSAL_HEADERS = /^(www-authenticate|retry-after|ratelimit(-policy)?)$/;

/** One handler for each route, which lets Hono skip its middleware chain unless some is given. */
export function createRouter<R>(
  routes: readonly AnyRoute<R>[],
  middleware: readonly Middleware[],
  services: Services<R>,
): Hono<Env> {
  const app = new Hono<Env>({ strict: false });

  async function routed(
    route: AnyRoute<R>,
    { req, env }: Context<Env>,
  ): Promise<OutcomeLike<Success>> {
    const call = { request: req, services, routes, serializable: route.serializable, ...env };
    env.exchange.report.route = route.path;
    announceDeprecation(env.exchange, route);
    const admitted = (await admit(route, call)).andThrough(() => refuseWriteOptions(route, call));
    return admitted.isOk() ? route.handle(call, admitted.value) : fail(admitted.error);
  }

  async function unrouted({ req, env }: Context<Env>): Promise<Outcome<Success>> {
    const { exchange } = env;
    const metered = await meter({ ...env, services });
    if (metered.isErr()) return fail(metered.error);

    const isServed = (method: string): boolean =>
      app.router.match(method, req.path)[0].some(([[, route]]) => route.method === method);
    const served = METHODS.filter(isServed);
    if (served.length === 0) return fail(routeNotFound());

    const allow = [...served, ...(served.includes('GET') ? ['HEAD'] : []), 'OPTIONS'].join(', ');
    exchange.headers.allow = allow;
    if (exchange.method === 'OPTIONS')
      return succeed({
        status: 204,
        headers: preflightHeaders(allow, routes, req.header('access-control-request-headers')),
      });
    return fail(
      methodNotAllowed({ detail: `This path does not take ${exchange.method}. Use ${allow}.` }),
    );
  }

  function send(outcome: OutcomeLike<Success>, c: Context<Env>): Response {
    const { env } = c;
    // Hono adds the headers that a middleware has set only to a response that has been asked for.
    if (middleware.length > 0) c.res.headers.delete('content-type');
    const { body, ...init } = toReply(outcome, env.exchange, services);
    const isWhole = body === null || typeof body === 'string' || body instanceof Uint8Array;
    // Hono drops the body of a HEAD before anything has measured it.
    if (isWhole && body !== null && env.exchange.method === 'HEAD')
      init.headers['content-length'] = String(Buffer.byteLength(body));
    return new Response(isWhole ? body : toStream(body, env, services), init);
  }

  for (const handler of middleware) app.use(handler);
  for (const route of routes) {
    const path = route.path.replace(/\{(\w+)\}/g, ':$1');
    app.on(route.method, path, async (c) => send(await routed(route, c), c));
  }
  app.notFound(async (c) => send(await unrouted(c), c));
  app.onError((thrown, c) => {
    c.res = undefined; // Or Hono would copy the headers of an answer that a middleware threw away.
    const { report, warningLog, headers } = c.env.exchange;
    for (const [name, value] of findCause(thrown, HTTPException)?.res?.headers ?? [])
      if (REFUSAL_HEADERS.test(name)) headers[name] = value;
    report.err = thrown;
    return send(fail(services.translate(thrown), warningLog.all()), c);
  });
  return app;
}
