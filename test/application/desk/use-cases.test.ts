import { expect, test } from 'vitest';
import { createTicket } from '../../../src/application/desk/create-ticket.ts';
import { editTicket } from '../../../src/application/desk/edit-ticket.ts';
import {
  closeTicket,
  resolveTicket,
  startTicket,
} from '../../../src/application/desk/move-ticket.ts';
import { summariseDesk } from '../../../src/application/desk/summarise-desk.ts';
import { actor, inMemory } from '../../support/index.ts';

const agent = actor('agent', ['agent']);
const DAY = 86_400_000;

async function withTicket() {
  const desk = await inMemory({ now: '2030-01-01T09:00:00Z' });
  const { id } = (await desk.write(createTicket, { title: 'Straße' })).value;
  return { desk, id };
}

test('a ticket is no duplicate of itself when its title is respelled', async () => {
  const { desk, id } = await withTicket();
  expect((await desk.write(editTicket, { id, edit: { title: 'STRASSE' } })).codes).toEqual([]);
});

test('a move with a note publishes the comment, then the move, both with its warning', async () => {
  const { desk, id } = await withTicket();
  const warnings = [{ code: 'ticket.started_unassigned' }];
  expect((await desk.write(startTicket, { id, note: 'On it' }, agent)).events).toMatchObject([
    { type: 'ticket.commented', data: { status: 'open' }, warnings },
    { type: 'ticket.status_changed', data: { status: 'in_progress' }, warnings },
  ]);
});

test('closing keeps the time of the resolution, which counts as recent for exactly seven days', async () => {
  const { desk, id } = await withTicket();
  await desk.write(resolveTicket, { id }, agent);
  desk.travel(7 * DAY);
  expect((await desk.write(closeTicket, { id })).value).toMatchObject({
    resolvedAt: new Date('2030-01-01T09:00:00Z'),
    updatedAt: new Date('2030-01-08T09:00:00Z'),
  });

  const recent = async () => (await desk.read(summariseDesk)).value.recentlyResolved;
  expect(await recent()).toBe(1);
  desk.travel(1);
  expect(await recent()).toBe(0);
});
