import { z } from '@hono/zod-openapi';
import { nameLength, parseName, statuses, type Invoice } from '../../domain/invoices/invoice.ts';
import type { View } from '../shared/endpoint.ts';
import { checked, instant, listOf } from '../shared/fields.ts';

export const newInvoiceDto = z
  .object({
    name: checked(parseName, nameLength),
    lines: listOf(z.int().min(1).max(100_000), { min: 1, max: 10 }),
    dueAt: instant.optional(),
  })
  .meta({ id: 'NewInvoice', example: { name: 'March', lines: [100] } });

export const invoiceDto = z
  .object({
    id: z.uuid(),
    name: z.string(),
    cents: z.int(),
    status: z.enum(statuses),
    self: z.string(),
  })
  .meta({ id: 'Invoice' });

export function presentInvoice(invoice: Invoice, { root }: View): z.output<typeof invoiceDto> {
  const { id, name, cents, status } = invoice;
  return { id, name, cents, status, self: `${root}/invoices/${id}` };
}
