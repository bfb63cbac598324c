import { priorities, type Caller, type Draft } from './desk.ts';
import {
  app,
  array,
  boolean,
  integer,
  listen,
  nullable,
  object,
  string,
  strings,
} from './fastify-app.ts';
import { createTicket, listTickets, moveTicket, readTicket } from './plain-sql.ts';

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
await listen();
