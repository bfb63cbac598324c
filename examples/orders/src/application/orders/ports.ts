import type { Result } from 'neverthrow';
import type { TenantId } from '../../domain/orders/caller.ts';
import type { badSignature, paymentFailed, paymentTimedOut } from '../../domain/orders/codes.ts';
import type { Order, OrderId, Verdict } from '../../domain/orders/order.ts';
import type { Occurrence } from '../../domain/shared/index.ts';
import type { Context, Page, PageRequest } from '../shared/index.ts';

export interface OrderRepository {
  /** Adds the order, or replaces the one with its id. */
  save(order: Order): Promise<void>;
  find(id: OrderId): Promise<Order | undefined>;
  /** Finds it, and makes other writers wait until this transaction ends. */
  lock(id: OrderId): Promise<Order | undefined>;
  /** Newest first. */
  list(tenantId: TenantId, page: PageRequest<OrderId>): Promise<Page<Order, OrderId>>;
  /** Marks as expired every pending order from before this time. */
  expire(before: Date): Promise<void>;
}

export interface OrderRepositories {
  readonly orders: OrderRepository;
}

export type OrderContext = Context<OrderRepositories>;

export interface Charge {
  readonly orderId: OrderId;
  readonly amount: number;
  readonly card: string;
}

export interface Payments {
  /** A decline is an answer. An error means that nobody knows yet. Safe to repeat for one order. */
  charge(
    charge: Charge,
  ): Promise<Result<Verdict, Occurrence<typeof paymentFailed | typeof paymentTimedOut>>>;
}

export interface Signatures {
  verify(
    body: Uint8Array,
    headers: Record<string, string>,
  ): Result<void, Occurrence<typeof badSignature>>;
}
