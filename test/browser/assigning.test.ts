import { expect, test } from 'vitest';
import { button, counts, field, holds, shows, visit, withTicket } from './support.ts';

test('a ticket that a colleague has just got is taken from them only at a second click', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(url);
  const assignee = field(page, 'Assignee');
  const giveTo = (agentId) => api.admin.post(`${path}/assign`, { agentId });

  async function asksFirst(scope, label, colleague) {
    await button(scope, label).waitFor();
    await giveTo(colleague.id);
    await button(scope, label).click();
    await shows(scope.getByRole('alert'), `${colleague.name} has this ticket now.`);
    expect((await api.admin.get(path)).body.assignee).toEqual(colleague);
    await button(scope, `${label} anyway`).click();
    await counts(scope.getByRole('alert'), 0);
  }
  const noor = { id: 'demo-noor', name: 'Noor' };

  await asksFirst(page, 'Assign to me', noor);
  await holds(assignee, 'demo-agent');

  await assignee.selectOption('');
  await asksFirst(page, 'Unassign', noor);
  await holds(assignee, '');

  await button(page, 'Start').click();
  await asksFirst(page.getByRole('complementary', { name: 'Messages' }), 'Assign to me', noor);
  await holds(assignee, 'demo-agent');
});
