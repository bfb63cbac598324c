import type { Result } from 'neverthrow';
import { openTicket, type Draft } from '../../domain/desk/drafting.ts';
import type { Ticket } from '../../domain/desk/ticket.ts';
import { bulkItemRejected } from '../../domain/desk/warnings.ts';
import { invalid, toPointer, type Fault } from '../../domain/shared/index.ts';
import { below, inField, useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordTicket } from './recording.ts';
import { warnOfDuplicate } from './shared-steps.ts';

/** Each item is a draft, or the reasons why it is none. */
type Input = readonly Result<Draft, readonly Fault[]>[];

/**
 * `createTicket`, but it asks the store for everything before it waits or yields. So items that
 * start together share one round trip, and the store gets them in order.
 */
const createItem = useCase(async function* (draft: Draft, context: DeskContext) {
  const opened = openTicket(context.newId(), draft, context.actor, context.now());
  if (opened.isErr()) return opened;
  const { value: ticket, warnings } = opened.value;
  const [checked, stored] = await Promise.all([
    warnOfDuplicate(ticket.title, context),
    recordTicket(ticket, context),
  ]);
  yield* warnings;
  yield* checked;
  return stored;
});

export const createTickets = useCase(async function* (items: Input, context: DeskContext) {
  const faults = items.map((item, index) =>
    item.isErr() ? item.error.map((fault) => below(['items', index], fault)) : [],
  );
  if (items.every((item) => item.isErr())) return invalid(faults.flat());

  // Rejections come first: should the response have to drop warnings, these are the ones to keep.
  for (const [index, found] of faults.entries()) {
    if (found.length === 0) continue;
    const errors = found
      .slice(0, 20)
      .map(({ code, detail, field }) => ({ code, detail, pointer: toPointer(field) }));
    const detail = `Item ${index} is not valid, so no ticket was made from it.`;
    yield bulkItemRejected({ detail, field: ['items', index], meta: { index, errors } });
  }

  const started = items.map((item) => item.isOk() && createItem(item.value, context));
  // None may still be running when an error ends the transaction.
  await Promise.allSettled(started.filter((creating) => creating !== false));
  const tickets: Ticket[] = [];
  for (const [index, creating] of started.entries()) {
    if (creating) tickets.push(yield* inField(['items', index], creating));
  }
  return tickets;
});
