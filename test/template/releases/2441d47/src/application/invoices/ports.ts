import type { Result } from 'neverthrow';
import type { Invoice, InvoiceId, nameTaken } from '../../domain/invoices/invoice.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import type { Occurrence } from '../../domain/shared/declaration.ts';
import type { Page, PageRequest } from '../shared/page.ts';
import type { Context } from '../shared/use-case.ts';

export interface InvoiceRepository {
  add(invoice: Invoice): Promise<Result<void, Occurrence<typeof nameTaken>>>;
  update(invoice: Invoice): Promise<void>;
  find(id: InvoiceId): Promise<Invoice | undefined>;
  /** Newest first. */
  list(ownerId: UserId, page: PageRequest<InvoiceId>): Promise<Page<Invoice, InvoiceId>>;
  owed(ownerId: UserId): Promise<number>;
}

export interface InvoiceRepositories {
  readonly invoices: InvoiceRepository;
}

export type InvoiceContext = Context<InvoiceRepositories>;
