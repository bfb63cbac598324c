import { bootDemo } from './support.ts';

const things = ['Printer', 'VPN', 'Laptop', 'Badge reader', 'Mailbox', 'Projector', 'Payroll'];
const faults = ['is very slow', 'stops every ten minutes since the update', 'asks for a password'];
const names = ['Zoe', 'Émile', 'Amir', 'Yuki', 'Bea', 'Olu', 'Ines'];

const range = (length) => Array.from({ length }, (_, index) => index);
const pick = (list, index) => list[index % list.length];

/** A busy desk: 600 tickets, 250 of them open, 300 agents, and a ticket with 130 comments. */
export async function bootCrowded() {
  const api = await bootDemo();
  const { admin } = api;
  const requester = await api.signIn('maria');
  for (const hundred of range(6)) {
    const items = range(100).map((index) => ({
      title: `${pick(things, index)} ${pick(faults, index)} (room ${hundred * 100 + index})`,
      description: 'It began on Monday. '.repeat(20),
      priority: pick(['low', 'medium', 'medium', 'high', 'critical'], index),
      tags: ['hardware', 'floor 2'].slice(index % 3),
    }));
    await requester.post('tickets/bulk', { items });
  }

  const [ticket, ...others] = await admin.all('tickets?q=monday room&limit=200');
  const steps = [
    ...others.slice(249).map(
      ({ id }, index) =>
        () =>
          admin.post(`tickets/${id}/${pick(['start', 'wait', 'resolve'], index)}`),
    ),
    ...range(300).map(
      (index) => () => admin.put(`agents/${index}`, { name: `${pick(names, index)} ${index}` }),
    ),
  ];
  while (steps.length > 0) await Promise.all(steps.splice(0, 20).map((step) => step()));
  for (const index of range(130))
    await pick([admin, requester], index).post(`tickets/${ticket.id}/comments`, {
      body: `Comment ${index + 1}. It happened again this morning, just after I signed in.`,
    });
  return { api, ticket };
}
