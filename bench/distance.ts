import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import pg from 'pg';
import { median } from './figures.ts';
import { timeOf } from './load.ts';
import type { Database } from './rig.ts';

/** The same database, behind a relay on loopback that holds each request back for 1 ms. */
export async function aMillisecondAway(url: string): Promise<{ url: string; tripMs: number }> {
  const relay = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(new URL(url).port), host: '127.0.0.1', noDelay: true });
    near.on('data', (chunk) => setTimeout(() => far.write(chunk), 1));
    far.pipe(near);
    near.on('error', () => far.destroy()).on('close', () => far.destroy());
    far.on('error', () => near.destroy());
  }).listen(0, '127.0.0.1');
  await once(relay.unref(), 'listening');
  const port = String((relay.address() as AddressInfo).port);
  const away = Object.assign(new URL(url), { port }).href;

  const client = new pg.Client(away);
  await client.connect();
  const trips = [];
  for (let trip = 0; trip < 100; trip++) trips.push(await timeOf(() => client.query('select 1')));
  await client.end();
  return { url: away, tripMs: median(trips) };
}

export type Place = 'away';

/** The database as a server is to reach it. */
export async function placed(database: Database, place?: Place): Promise<Database> {
  const away = place && (await aMillisecondAway(database.url));
  console.log(`\nPostgres is ${away ? `${away.tripMs.toFixed(1)} ms away` : 'on loopback'}`);
  return { ...database, url: away?.url ?? database.url };
}
