import { z } from '@hono/zod-openapi';
import { bookCourier } from '../../application/parcels/jobs.ts';
import * as reads from '../../application/parcels/read-parcels.ts';
import * as writes from '../../application/parcels/write-parcels.ts';
import * as codes from '../../domain/parcels/codes.ts';
import type { Parcel, ParcelId } from '../../domain/parcels/parcel.ts';
import { forbidden, invalidInput, versionMismatch } from '../../domain/shared/errors.ts';
import { succeed } from '../../domain/shared/outcome.ts';
import { limitCapped } from '../../domain/shared/warnings.ts';
import { endpoint } from '../shared/endpoint.ts';
import { id, listOf, text } from '../shared/fields.ts';
import { paged, pagingFields } from '../shared/paging.ts';
import type { Route } from '../shared/route.ts';

const words = {
  tag: { name: 'Parcels', description: "The parcels of the caller's organisation." },
  summary: 'Work with parcels',
  description: "Another organisation's parcel does not exist.",
};
const params = z.object({ id: id<ParcelId>() });
const boxes = listOf(z.number().positive().max(1000), { min: 1, max: 5 });

const parcelDto = z
  .object({ id: z.uuid(), reference: z.string(), cents: z.int(), status: z.string() })
  .meta({ id: 'Parcel' });
const present = ({ id, reference, cents, status }: Parcel) => ({ id, reference, cents, status });
const response = { schema: parcelDto, present, version: ({ version }: Parcel) => version };

async function* toLines(pages: AsyncIterable<readonly Parcel[]>): AsyncIterable<string> {
  for await (const page of pages) yield page.map(({ reference }) => `${reference}\n`).join('');
}

const readOne = {
  ...words,
  method: 'get',
  path: '/parcels/{id}',
  params,
  useCase: reads.getParcel,
  input: (parts: { params: z.output<typeof params> }) => parts.params.id,
  errors: [forbidden, codes.parcelNotFound],
  warnings: [],
} as const;

/** It does not say `honoursWriteOptions`, so the platform refuses them for it. */
const doorbell: Route = {
  method: 'post',
  path: '/doorbell',
  access: 'public',
  handle: () => succeed({ status: 204 }),
};

export const parcelRoutes = [
  endpoint({
    ...words,
    id: 'sendParcel',
    method: 'post',
    path: '/parcels',
    body: z.object({ reference: text({ min: 1, max: 50 }), boxes }),
    input: ({ body }) => body,
    before: reads.priceParcel,
    useCase: writes.sendParcel,
    awaits: bookCourier,
    errors: [codes.tooHeavy, forbidden, codes.referenceTaken, codes.courierFailed],
    warnings: [codes.heavy, codes.rounded],
    response: { ...response, location: (sent) => ['parcels', sent.id] },
  }),
  endpoint({
    ...words,
    id: 'listParcels',
    method: 'get',
    path: '/parcels',
    query: z.object(pagingFields(id<ParcelId>())),
    input: ({ query }) => query,
    useCase: reads.listParcels,
    errors: [forbidden],
    warnings: [limitCapped],
    response: paged(parcelDto, present),
  }),
  endpoint({
    ...words,
    id: 'exportParcels',
    method: 'get',
    path: '/parcel-export',
    access: { scope: 'parcels:export' },
    lastVersion: 'v1',
    input: () => undefined,
    useCase: reads.exportParcels,
    errors: [forbidden],
    warnings: [],
    response: {
      mediaType: 'text/csv',
      download: (pages) => ({ name: 'parcels.csv', content: toLines(pages) }),
    },
  }),
  endpoint({ ...readOne, id: 'getParcel', response }),
  endpoint({
    ...readOne,
    id: 'getParcelV2',
    firstVersion: 'v2',
    response: { schema: z.object({ kilos: z.int() }), present: ({ kilos }) => ({ kilos }) },
  }),
  endpoint({
    ...words,
    id: 'removeParcel',
    method: 'delete',
    path: '/parcels/{id}',
    access: { role: 'clerk' },
    params,
    input: ({ params }) => params.id,
    useCase: writes.removeParcel,
    errors: [forbidden, codes.parcelNotFound, versionMismatch],
    warnings: [],
    response: 'no content',
  }),
  endpoint({
    ...words,
    id: 'quoteBoxes',
    method: 'post',
    path: '/parcel-quotes',
    readOnly: true,
    body: z.object({ boxes }),
    input: ({ body }) => body.boxes,
    useCase: reads.quoteEach,
    errors: [invalidInput],
    warnings: [codes.heavy, codes.rounded],
    response: {
      schema: z.object({ prices: z.array(z.int().nullable()) }),
      present: (prices) => ({ prices }),
    },
  }),
  endpoint({
    ...words,
    id: 'reportArrival',
    method: 'post',
    path: '/parcel-arrivals',
    access: 'public',
    headers: z.object({ 'x-parcel': id<ParcelId>() }),
    rawBody: { mediaType: 'text/plain', maxBytes: 100 },
    input: ({ headers }) => headers['x-parcel'],
    useCase: writes.reportArrival,
    errors: [],
    warnings: [],
    response: 'no content',
  }),
  endpoint({
    ...words,
    id: 'addLabel',
    method: 'post',
    path: '/parcels/{id}/label',
    access: { role: 'admin' },
    params,
    upload: { maxBytes: 100 },
    input: ({ params, file }) => ({ id: params.id, file }),
    useCase: writes.addLabel,
    errors: [codes.parcelNotFound, codes.referenceTaken],
    warnings: [],
    response: 'no content',
  }),
  endpoint({
    ...words,
    id: 'getLabel',
    method: 'get',
    path: '/parcels/{id}/label',
    params,
    input: ({ params }) => params.id,
    useCase: reads.getLabel,
    errors: [forbidden, codes.parcelNotFound],
    warnings: [],
    response: { download: ({ name, text }) => ({ name, mediaType: 'text/plain', content: text }) },
  }),
  doorbell,
];
