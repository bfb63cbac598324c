import type { FastifyReply, FastifyRequest } from 'fastify';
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
import {
  createParcel,
  editParcel,
  listParcels,
  readParcel,
  type Fields,
  type Parcel,
} from './parcel-sql.ts';
import { HttpError } from './problems.ts';

const uuid = { ...string, format: 'uuid' };
const params = object({ id: uuid });
const fields = object({
  depotId: uuid,
  weightGrams: { ...integer, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  value: { ...string, pattern: '^-?(0|[1-9]\\d{0,29})(\\.\\d{1,18})?$' },
  fragile: boolean,
  shipOn: nullable({ ...string, format: 'date' }),
  label: { ...string, minLength: 1, maxLength: 200 },
});
const parcel = object({
  ...strings('id', 'depotId', 'value', 'label', 'createdAt'),
  weightGrams: integer,
  fragile: boolean,
  shipOn: nullable(string),
  version: integer,
});
const page = object({ items: array(parcel), nextCursor: nullable(string) });
const querystring = {
  required: ['depotId'],
  ...object({ depotId: uuid, limit: { ...integer, minimum: 1, maximum: 200, default: 25 } }),
};
const body = { ...fields, required: ['depotId', 'weightGrams', 'value', 'fragile', 'label'] };

function tenantOf({ user }: FastifyRequest): string {
  const { org_id: tenant } = user as { org_id?: string };
  if (!tenant) throw new HttpError(403, 'auth.forbidden', 'The token has no org_id.');
  return tenant;
}

function tagged(reply: FastifyReply, one: Parcel): Parcel {
  reply.header('etag', `"${one.version}"`);
  return one;
}

await app.register(
  async (api) => {
    api.addHook('onRequest', (request) => request.jwtVerify());
    api.get<{ Querystring: { depotId: string; limit: number } }>(
      '/',
      { schema: { querystring, response: { 200: page } } },
      (request) => listParcels(tenantOf(request), request.query.depotId, request.query.limit),
    );
    api.get<{ Params: { id: string } }>(
      '/:id',
      { schema: { params, response: { 200: parcel } } },
      async (request, reply) =>
        tagged(reply, await readParcel(tenantOf(request), request.params.id)),
    );
    api.post<{ Body: Fields }>(
      '/',
      { schema: { body, response: { 201: parcel } } },
      async (request, reply) => {
        const created = await createParcel(tenantOf(request), request.body);
        return tagged(reply.code(201).header('location', `${api.prefix}/${created.id}`), created);
      },
    );
    api.patch<{ Params: { id: string }; Body: Partial<Fields> }>(
      '/:id',
      { schema: { params, body: fields, response: { 200: parcel } } },
      async (request, reply) => {
        const {
          params: { id },
          body: edit,
          headers,
        } = request;
        return tagged(reply, await editParcel(tenantOf(request), id, edit, headers['if-match']));
      },
    );
  },
  { prefix: '/api/v1/parcels' },
);
await listen();
