import { z } from '@hono/zod-openapi';
import {
  describeInvoice,
  getInvoice,
  listInvoices,
  owedBy,
  owedByMe,
} from '../../application/invoices/read-invoices.ts';
import { createInvoice, payInvoice } from '../../application/invoices/write-invoices.ts';
import * as codes from '../../domain/invoices/invoice.ts';
import { parseUserId, userIdLength } from '../../domain/shared/actor.ts';
import { forbidden, versionMismatch } from '../../domain/shared/errors.ts';
import { limitCapped, noChange } from '../../domain/shared/warnings.ts';
import { endpoint } from '../shared/endpoint.ts';
import { checked, id } from '../shared/fields.ts';
import { paged, pagingFields } from '../shared/paging.ts';
import { invoiceDto, newInvoiceDto, presentInvoice } from './dto.ts';

const words = {
  tag: { name: 'Invoices', description: 'Each caller has invoices of their own.' },
  summary: 'Work with invoices',
  description: 'To anyone but its owner, an invoice does not exist.',
};
const params = z.object({ id: id<codes.InvoiceId>() });
const response = {
  schema: invoiceDto,
  present: presentInvoice,
  version: ({ version }: codes.Invoice) => version,
};
const owed = { schema: z.object({ cents: z.int() }), present: (cents: number) => ({ cents }) };

export const invoiceRoutes = [
  endpoint({
    ...words,
    id: 'createInvoice',
    method: 'post',
    path: '/invoices',
    body: newInvoiceDto,
    useCase: createInvoice,
    input: ({ body }) => body,
    errors: [codes.overLimit, codes.nameTaken],
    warnings: [codes.largeAmount],
    response: { ...response, location: (created) => ['invoices', created.id] },
    afterCommit: ({ status }) => status.refresh(),
  }),
  endpoint({
    ...words,
    id: 'getInvoice',
    method: 'get',
    path: '/invoices/{id}',
    params,
    useCase: getInvoice,
    input: ({ params }) => params.id,
    errors: [codes.invoiceNotFound],
    warnings: [codes.overdue],
    response,
  }),
  endpoint({
    ...words,
    id: 'listInvoices',
    method: 'get',
    path: '/invoices',
    query: z.object(pagingFields(id<codes.InvoiceId>())),
    useCase: listInvoices,
    input: ({ query }) => query,
    errors: [],
    warnings: [limitCapped],
    response: paged(invoiceDto, presentInvoice),
  }),
  endpoint({
    ...words,
    id: 'payInvoice',
    method: 'post',
    path: '/invoices/{id}/payments',
    params,
    body: z.object({ cents: z.int() }),
    useCase: payInvoice,
    input: ({ params, body }) => ({ ...params, ...body }),
    errors: [codes.invoiceNotFound, versionMismatch, codes.wrongAmount],
    warnings: [codes.overdue, noChange],
    response,
  }),
  endpoint({
    ...words,
    id: 'describeInvoice',
    method: 'post',
    readOnly: true,
    path: '/invoices/{id}/description',
    params,
    useCase: describeInvoice,
    input: ({ params }) => params.id,
    errors: [codes.invoiceNotFound],
    warnings: [codes.overdue],
    response: {
      schema: z.object({
        exists: z.boolean(),
        name: z.string(),
        status: z.string(),
        copies: z.int(),
        isPayable: z.boolean(),
      }),
      present: (description) => description,
    },
  }),
  endpoint({
    ...words,
    id: 'getDebt',
    method: 'get',
    path: '/debts/{owner}',
    params: z.object({ owner: checked(parseUserId, userIdLength) }),
    useCase: owedBy,
    input: ({ params }) => params.owner,
    errors: [forbidden],
    warnings: [],
    response: owed,
  }),
  endpoint({
    ...words,
    id: 'getMyDebt',
    method: 'get',
    path: '/my-debt',
    deprecated: { since: new Date('2026-01-01T00:00:00Z'), advice: 'Use /debts.' },
    useCase: owedByMe,
    input: () => undefined,
    errors: [codes.invoiceNotFound],
    warnings: [],
    response: owed,
  }),
];
