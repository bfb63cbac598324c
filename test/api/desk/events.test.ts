import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { onBothStores } from '../../support/index.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';

onBothStores("the desk's webhooks", (store) => {
  test('announce every change with its version, and no internal note', async () => {
    const receiver = await startReceiver();
    const { admin, open, enrol } = await bootDesk(store, { env: webhookEnv(receiver) });
    const { path, actions, ...ticket } = await open();
    await enrol('leaver');
    await admin.post(`${path}/comments`, { body: 'Private', internal: true });
    await admin.patch(path, { title: 'New' });
    await admin.patch(path, { title: 'New' });
    await admin.post(`${path}/assign`, { agentId: 'leaver' });
    await admin.post(`${path}/wait`, { note: 'Public' });
    await admin.delete('agents/leaver');

    const events = () => receiver.attempts.map(({ event }) => event);
    await expect
      .poll(() =>
        events()
          .map(({ type, data }) => `${data.version} ${type}`)
          .sort(),
      )
      .toEqual([
        '1 ticket.created',
        '2 ticket.updated',
        '3 ticket.assigned',
        '3 ticket.commented',
        '4 ticket.status_changed',
        '5 ticket.assigned',
      ]);
    expect(events().find(({ type }) => type === 'ticket.created').data).toEqual(ticket);
    expect(JSON.stringify(events())).not.toContain('Private');
  });

  test('of a bulk each carry the warnings of their own item', async () => {
    const receiver = await startReceiver();
    const { user, runDueJobs } = await bootDesk(store, { env: webhookEnv(receiver) });
    await user.post('tickets/bulk', { items: [{ title: 'Good' }, { title: '', stray: 1 }] });
    await user.post('tickets/bulk', {
      items: [{ title: 'GOOD' }, { title: 'Late', dueAt: '2020-01-01T00:00:00Z' }],
    });
    await runDueJobs();
    const carried = receiver.attempts.map(({ event }) => [
      event.data.title,
      event.warnings?.map(({ code }) => code),
    ]);
    expect(Object.fromEntries(carried)).toEqual({
      Good: undefined,
      GOOD: ['ticket.possible_duplicate'],
      Late: ['ticket.due_date_in_past'],
    });
  });
});
