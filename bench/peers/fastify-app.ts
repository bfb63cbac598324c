import { createPublicKey, type JsonWebKey } from 'node:crypto';
import jwt from '@fastify/jwt';
import Fastify, { LogController, type FastifyError } from 'fastify';
import { env, pool } from './environment.ts';
import { HttpError, problem } from './problems.ts';

// What both Fastify peers have: schemas, a log line, a token check, problems and a probe.

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };
export const object = (properties: object) => ({ type: 'object', properties });
export const array = (items: object) => ({ type: 'array', items });
export const nullable = (schema: object) => ({ ...schema, nullable: true });
export const strings = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, string]));

const { keys } = (await (await fetch(`${env.AUTH_ISSUER}/jwks`)).json()) as { keys: [JsonWebKey] };
const publicKey = createPublicKey({ key: keys[0], format: 'jwk' }).export({
  type: 'spki',
  format: 'pem',
});

// Its own request logging writes two lines, and the others write one.
export const app = Fastify({
  logger: true,
  logController: new LogController({ disableRequestLogging: true }),
});
app.addHook('onResponse', async ({ log, method, url }, { statusCode, elapsedTime }) => {
  log.info({ method, path: url, status: statusCode, durationMs: elapsedTime }, 'request');
});
await app.register(jwt, {
  secret: { public: publicKey },
  verify: {
    cache: process.env.CACHE_TOKENS === 'true',
    algorithms: ['RS256'],
    allowedIss: env.AUTH_ISSUER,
    allowedAud: env.AUTH_AUDIENCE,
  },
});
app.setErrorHandler((thrown: FastifyError | HttpError, { url }, reply) => {
  const error =
    thrown instanceof HttpError
      ? thrown
      : thrown.validation && new HttpError(400, 'request.invalid', thrown.message);
  return error
    ? reply.code(error.status).type('application/problem+json').send(problem(error, url))
    : reply.send(thrown);
});
app.get('/health/ready', async () => (await pool.query('select 1'), {}));

export const listen = (): Promise<string> =>
  app.listen({ port: Number(env.PORT), host: '127.0.0.1' });
