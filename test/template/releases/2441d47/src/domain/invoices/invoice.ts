import type { Result } from 'neverthrow';
import type { UserId } from '../shared/actor.ts';
import { defineError, defineWarning } from '../shared/declaration.ts';
import type { Flaw } from '../shared/fault.ts';
import type { Checked } from '../shared/id.ts';
import { parseText, type Length } from '../shared/text.ts';

export type InvoiceId = Checked<'InvoiceId'>;
export type InvoiceName = Checked<'InvoiceName'>;

export const statuses = ['open', 'paid'] as const;

export interface Invoice {
  readonly id: InvoiceId;
  readonly ownerId: UserId;
  readonly name: InvoiceName;
  readonly cents: number;
  readonly status: (typeof statuses)[number];
  readonly version: number;
  readonly dueAt: Date;
}

export const nameLength: Length = { min: 1, max: 200 };

export const parseName = (text: string): Result<InvoiceName, Flaw> =>
  parseText(text.trim(), nameLength);

export const invoiceNotFound = defineError({
  code: 'invoice.not_found',
  category: 'not_found',
  title: 'Invoice not found',
  meaning: 'The caller has no invoice with this id.',
  fix: 'Check the id against your list of invoices.',
  example: 'You have no invoice with this id.',
});

export const nameTaken = defineError({
  code: 'invoice.name_taken',
  category: 'conflict',
  title: 'Name already taken',
  meaning: 'The caller has another invoice of this name.',
  fix: 'Choose another name.',
  example: 'You have another invoice of this name.',
});

export const overLimit = defineError({
  code: 'invoice.over_limit',
  category: 'unprocessable',
  title: 'Amount is over the limit',
  meaning: 'Nobody may owe this much.',
  fix: 'Lower the amount.',
  example: 'This amount is over the limit.',
  meta: { limit: { about: 'The limit, in cents.', example: 1000 } },
});

export const wrongAmount = defineError({
  code: 'invoice.wrong_amount',
  category: 'unprocessable',
  title: 'Wrong amount',
  meaning: 'The payment is not what the invoice asks for.',
  fix: 'Pay the exact amount.',
  example: 'This is not what the invoice asks for.',
});

export const largeAmount = defineWarning({
  code: 'invoice.large_amount',
  severity: 'warning',
  title: 'Large amount',
  meaning: 'The amount is close to the limit.',
  fix: 'Check it.',
  example: 'This amount is unusually large.',
});

export const overdue = defineWarning({
  code: 'invoice.overdue',
  severity: 'info',
  title: 'Overdue',
  meaning: 'The invoice is open, and past its date.',
  fix: 'Pay it.',
  example: 'This invoice is overdue.',
});
