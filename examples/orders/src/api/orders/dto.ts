import { z } from '@hono/zod-openapi';
import { statuses, type Order, type OrderId } from '../../domain/orders/order.ts';
import { id, oneOf, text } from '../shared/index.ts';

const example = { id: '019b4a6e-7c00-7000-8000-000000000042', amount: 1999, status: 'paid' };

export const newOrderDto = z
  .object({
    amount: z.int().min(1).max(1_000_000_000).describe('In cents.'),
    card: text({ min: 1, max: 200 }).describe("The provider's token for the card."),
  })
  .meta({ id: 'NewOrder', example: { amount: 1999, card: 'tok_visa' } });

export const orderDto = z
  .object({ id: z.uuid(), amount: z.int(), status: z.enum(statuses) })
  .meta({ id: 'Order', example });

export const presentOrder = ({ id, amount, status }: Order): z.output<typeof orderDto> => ({
  id,
  amount,
  status,
});

export const orderV2Dto = orderDto
  .extend({ amount: z.object({ cents: z.int() }) })
  .meta({ id: 'OrderV2', example: { ...example, amount: { cents: 1999 } } });

export const presentOrderV2 = ({ id, amount, status }: Order): z.output<typeof orderV2Dto> => ({
  id,
  amount: { cents: amount },
  status,
});

export const callbackDto = z
  .object({
    key: id<OrderId>().describe("The charge's idempotency key."),
    status: oneOf(['paid', 'declined']),
  })
  .meta({ id: 'PaymentCallback', example: { key: example.id, status: 'paid' } });

export const signatureHeaders = z.object({
  'webhook-id': z.string(),
  'webhook-timestamp': z.string(),
  'webhook-signature': z.string(),
});

/** No value here needs quoting. With users' text in a column, use a CSV library. */
export async function* toCsv(pages: AsyncIterable<readonly Order[]>): AsyncGenerator<string> {
  let heading = 'id,amount,status\r\n';
  for await (const orders of pages) {
    yield (
      heading + orders.map(({ id, amount, status }) => `${id},${amount},${status}\r\n`).join('')
    );
    heading = '';
  }
}
