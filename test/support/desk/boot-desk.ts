import { boot } from '../index.ts';

/** The program, with an agent, two requesters and a short way to open a ticket. */
export async function bootDesk(store, options) {
  const api = await boot(store, options);
  const agent = await api.signIn('agent', ['agent']);
  let opened = 0;

  async function open(fields = {}, by = api.user) {
    const { status, body, text } = await by.post('tickets', {
      title: `Ticket ${++opened}`,
      ...fields,
    });
    if (status !== 201) throw new Error(text);
    return { ...body, path: `tickets/${body.id}` };
  }

  async function openIn(status, fields) {
    const ticket = await open(fields);
    const moves = {
      open: [],
      in_progress: ['start'],
      waiting: ['wait'],
      resolved: ['resolve'],
      closed: ['resolve', 'close'],
    };
    for (const command of moves[status]) await agent.post(`${ticket.path}/${command}`);
    return ticket;
  }

  const enrol = (id, details) =>
    api.admin.put(`agents/${encodeURIComponent(id)}`, { name: id, ...details });
  return { ...api, agent, stranger: await api.signIn('stranger'), open, openIn, enrol };
}
