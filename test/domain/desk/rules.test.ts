import { expect, test } from 'vitest';
import { applyEdit, openTicket } from '../../../src/domain/desk/drafting.ts';
import { isOverdue } from '../../../src/domain/desk/ticket.ts';
import { applyMove, commands, workflow } from '../../../src/domain/desk/workflow.ts';
import { warningsOf } from '../../../src/domain/shared/index.ts';
import { actor } from '../../support/index.ts';

const now = new Date('2030-01-01T09:00:00Z');
const [requester, agent] = [actor('requester'), actor('agent', ['agent'])];
const aTicket = (changes) => ({
  ...openTicket('id', { title: 'A' }, requester, now).value.value,
  number: 1,
  ...changes,
});

/** Written out a second time, so that a slip in the domain's table shows. */
const moves = {
  open: { start: 'in_progress', wait: 'waiting', resolve: 'resolved', dismiss: 'closed' },
  in_progress: { wait: 'waiting', resolve: 'resolved' },
  waiting: { start: 'in_progress', resolve: 'resolved' },
  resolved: { reopen: 'open', close: 'closed' },
  closed: {},
};

test.each(Object.entries(moves))('from %s, a ticket makes just its moves', (from, allowed) => {
  for (const command of commands) {
    const { value, error } = applyMove(aTicket({ status: from }), workflow[command], now);
    expect(value?.status ?? error.meta).toEqual(
      allowed[command] ?? { from, allowed: Object.keys(allowed) },
    );
  }
});

test.each([
  [{ tags: ['a'] }, false],
  [{ dueAt: now }, false],
  [{ title: 'B', priority: 'low' }, false],
  [{ title: 'B', priority: 'medium', tags: [] }, true],
])('whether a requester may edit %j is %s', (edit, allowed) => {
  expect(applyEdit(aTicket(), edit, requester, now).isOk()).toBe(allowed);
});

test('a due date warns when it is set in the past, and not when something else is edited', () => {
  const dueAt = new Date(now - 1);
  const count = (ticket, edit) => warningsOf(applyEdit(ticket, edit, agent, now)).length;
  expect([
    count(aTicket(), { dueAt }),
    count(aTicket(), { dueAt: now }),
    count(aTicket({ dueAt }), { priority: 'low' }),
  ]).toEqual([1, 0, 0]);
});

test('a ticket is overdue from the millisecond after its due date', () => {
  expect([0, 1].map((ms) => isOverdue(aTicket({ dueAt: now }), new Date(+now + ms)))).toEqual([
    false,
    true,
  ]);
});
