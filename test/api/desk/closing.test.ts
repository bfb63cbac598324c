import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { formWith, onBothStores } from '../../support/index.ts';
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

  test('is held off by what the requester adds, until the days have passed after an answer', async () => {
    const desk = await bootDesk(store, { env });
    const [commented, filed, edited] = [
      await desk.openIn('resolved'),
      await desk.openIn('resolved'),
      await desk.openIn('resolved'),
    ];
    // This comment came before the resolution, which answers it.
    const thanked = await desk.open();
    await desk.user.post(`${thanked.path}/comments`, { body: 'It works again' });
    await desk.agent.post(`${thanked.path}/resolve`);

    await after(2, desk);
    const user = await desk.signIn('user');
    await user.post(`${commented.path}/comments`, { body: 'It is back' });
    await user.post(`${filed.path}/attachments`, formWith('a'));
    await user.patch(edited.path, { description: 'Only on Mondays' });
    async function resolvedAfter(days) {
      const agent = await after(days, desk);
      return (await agent.all('tickets?status=resolved&sort=createdAt')).map(({ id }) => id);
    }
    expect(await resolvedAfter(2)).toEqual([commented.id, filed.id, edited.id]);
    expect(await resolvedAfter(30)).toEqual([commented.id, filed.id]);

    await (await after(0, desk)).post(`${commented.path}/comments`, { body: 'Mended again' });
    expect(await resolvedAfter(2)).toEqual([commented.id, filed.id]);
    expect(await resolvedAfter(1.01)).toEqual([filed.id]);
  });

  test('takes a ticket that its requester has resolved with a note', async () => {
    const desk = await bootDesk(store, { env });
    const { path } = await desk.open({}, desk.agent);
    await desk.agent.post(`${path}/resolve`, { note: 'Found it' });
    expect((await (await after(3.01, desk)).get(path)).body.status).toBe('closed');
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
