import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { onBothStores } from '../../support/index.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';

const DAY = 24 * 3_600_000;
const env = { DESK_AUTO_CLOSE_DAYS: '3' };

/** Lets the days pass, and gives an agent whose token is still good. */
async function after(days, desk) {
  desk.travel(days * DAY);
  await desk.runDueJobs();
  return desk.signIn('agent', ['agent']);
}

onBothStores('closing on a schedule', (store) => {
  test('takes what has been resolved for long enough, with history and an event', async () => {
    const receiver = await startReceiver();
    const desk = await bootDesk(store, { env: { ...env, ...webhookEnv(receiver) } });
    const [old, again] = [await desk.openIn('resolved'), await desk.openIn('resolved')];
    await desk.openIn('waiting');
    let agent = await after(2, desk);
    await agent.post(`${again.path}/reopen`);
    await agent.post(`${again.path}/resolve`);

    agent = await after(1.01, desk);
    const statuses = (await agent.all('tickets?sort=createdAt')).map(({ status }) => status);
    expect(statuses).toEqual(['closed', 'resolved', 'waiting']);
    expect((await agent.all(`${old.path}/events`)).at(-1)).toMatchObject({
      type: 'ticket.status_changed',
      changes: [{ field: 'status', from: 'resolved', to: 'closed' }],
    });
    const events = receiver.attempts.map(({ event }) => event);
    expect(events.filter(({ data }) => data.status === 'closed')).toMatchObject([
      { type: 'ticket.status_changed', data: { id: old.id } },
    ]);
  });

  test('goes on past one batch', async () => {
    const desk = await bootDesk(store, { env });
    await Promise.all(Array.from({ length: 101 }, () => desk.openIn('resolved')));
    const agent = await after(4, desk);
    expect((await agent.get('summary')).body.byStatus).toMatchObject({ resolved: 0, closed: 101 });
  });

  test('is off unless it is set', async () => {
    const desk = await bootDesk(store);
    const { path } = await desk.openIn('resolved');
    expect((await (await after(4000, desk)).get(path)).body.status).toBe('resolved');
  });
});

test.each(['0', '1.5', 'week'])('DESK_AUTO_CLOSE_DAYS=%s stops the start', async (days) => {
  await expect(bootDesk('memory', { env: { DESK_AUTO_CLOSE_DAYS: days } })).rejects.toThrow(
    'DESK_AUTO_CLOSE_DAYS',
  );
});
