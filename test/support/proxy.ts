import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { listen } from './servers.ts';

/** Stands between the service and a test's database, so that the network can be made to fail. */
export async function startProxy(databaseUrl) {
  const target = new URL(databaseUrl);
  const sockets = new Set();
  let mode = 'pass';
  const sent = [];

  const server = createServer((client) => {
    if (mode === 'refuse') return client.destroy();
    const upstream = connect(Number(target.port || 5432), target.hostname);
    const trips = [];
    sent.push(trips);
    let wasAnswered = true;
    client.on('data', (chunk) => {
      trips.push((wasAnswered ? '' : trips.pop()) + chunk.toString('latin1'));
      wasAnswered = false;
    });
    upstream.on('data', () => (wasAnswered = true));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('data', (chunk) => mode === 'pass' && to.write(chunk));
      from.on('error', () => to.destroy()).on('close', () => to.destroy());
    }
  });
  const port = await listen(server);
  const cut = () => sockets.forEach((socket) => socket.destroy());
  onTestFinished(() => cut(server.close()));

  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${port}` }).href,
    /** For each connection, what it has sent in each round trip since the last call. */
    roundTrips: () => sent.map((trips) => trips.splice(0)),
    /** `pass`, `refuse` (cuts what is open) or `silent` (swallows every byte). */
    set(next) {
      mode = next;
      if (mode === 'refuse') cut();
    },
  };
}
