import { createPublicKey, type JsonWebKey } from 'node:crypto';
import jwt from '@fastify/jwt';
import Fastify, { LogController, type FastifyError } from 'fastify';
import { HttpError, priorities, problem, type Caller, type Draft } from './desk.ts';
import { env } from './environment.ts';
import { createTicket, listTickets, moveTicket, readTicket } from './plain-sql.ts';

const string = { type: 'string' };
const integer = { type: 'integer' };
const boolean = { type: 'boolean' };
const object = (properties: object) => ({ type: 'object', properties });
const array = (items: object) => ({ type: 'array', items });
const nullable = (schema: object) => ({ ...schema, nullable: true });
const strings = (...names: string[]) => Object.fromEntries(names.map((name) => [name, string]));

const person = object(strings('id', 'name'));
const ticket = object({
  ...strings('id', 'title', 'description', 'priority', 'status', 'createdAt', 'updatedAt'),
  number: integer,
  version: integer,
  overdue: boolean,
  awaitingReply: boolean,
  tags: array(string),
  requester: person,
  assignee: nullable(person),
  dueAt: nullable(string),
  resolvedAt: nullable(string),
  actions: array(object({ ...strings('name', 'method', 'href', 'to'), needsNote: boolean })),
  warnings: array(
    object({
      ...strings('type', 'title', 'detail', 'code', 'severity', 'dateTime', 'pointer'),
      meta: object({ ticketId: string, number: integer }),
      links: object(strings('api')),
    }),
  ),
});
const params = object({ id: { ...string, format: 'uuid' }, command: string });
const draft = {
  required: ['title'],
  ...object({
    title: { ...string, minLength: 1, maxLength: 200 },
    description: { ...string, maxLength: 10_000 },
    priority: { enum: priorities },
    tags: { ...array({ ...string, minLength: 1, maxLength: 50 }), maxItems: 20 },
  }),
};

const { keys } = (await (await fetch(`${env.AUTH_ISSUER}/jwks`)).json()) as { keys: [JsonWebKey] };
const publicKey = createPublicKey({ key: keys[0], format: 'jwk' }).export({
  type: 'spki',
  format: 'pem',
});

// Its own request logging writes two lines, and the others write one.
const app = Fastify({
  logger: true,
  logController: new LogController({ disableRequestLogging: true }),
});
app.addHook('onResponse', async ({ log, method, url }, { statusCode, elapsedTime }) => {
  log.info({ method, path: url, status: statusCode, durationMs: elapsedTime }, 'request');
});
await app.register(jwt, {
  secret: { public: publicKey },
  verify: { algorithms: ['RS256'], allowedIss: env.AUTH_ISSUER, allowedAud: env.AUTH_AUDIENCE },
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
app.get('/health/ready', async () => ({}));

await app.register(
  async (api) => {
    api.addHook('onRequest', (request) => request.jwtVerify());
    api.get(
      '/',
      {
        schema: {
          response: { 200: object({ items: array(ticket), nextCursor: nullable(string) }) },
        },
      },
      listTickets,
    );
    api.get<{ Params: { id: string } }>(
      '/:id',
      { schema: { params, response: { 200: ticket } } },
      (request) => readTicket(request.params.id),
    );
    api.post<{ Body: Draft }>(
      '/',
      { schema: { body: draft, response: { 201: ticket } } },
      (request, reply) => {
        reply.code(201);
        return createTicket(request.body, request.user as Caller);
      },
    );
    api.post<{ Params: { id: string; command: string } }>(
      '/:id/:command',
      { schema: { params, response: { 200: ticket } } },
      (request) => moveTicket(request.params.id, request.params.command, request.user as Caller),
    );
  },
  { prefix: '/api/v1/tickets' },
);
await app.listen({ port: Number(env.PORT), host: '127.0.0.1' });
