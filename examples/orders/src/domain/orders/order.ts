import type { Checked } from '../shared/index.ts';
import type { TenantId } from './caller.ts';

export type OrderId = Checked<'OrderId'>;

export const statuses = ['pending', 'paid', 'declined', 'expired'] as const;

export const LARGE_AMOUNT = 100_000;
export const PENDING_HOURS = 12;

/** The provider's last word on a charge. */
export interface Verdict {
  readonly status: 'paid' | 'declined';
  readonly reason?: { readonly code?: string; readonly message?: string };
}

export interface Order {
  readonly id: OrderId;
  readonly tenantId: TenantId;
  /** In cents. */
  readonly amount: number;
  readonly status: (typeof statuses)[number];
  /** Why it was declined, if the provider said. */
  readonly reason: NonNullable<Verdict['reason']> | null;
  readonly createdAt: Date;
}

/** An order that has expired may have been charged all the same. */
export const isOpen = ({ status }: Order): boolean => status === 'pending' || status === 'expired';

/** The first verdict stands. */
export const settle = (order: Order, { status, reason }: Verdict): Order =>
  isOpen(order) ? { ...order, status, reason: reason ?? null } : order;
