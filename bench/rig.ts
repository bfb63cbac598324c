import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OAuth2Server } from 'oauth2-mock-server';
import pg from 'pg';
import { startEmbeddedPostgres } from '../scripts/embedded-postgres.ts';

// As in the Dockerfile, and for the peers too.
const asInTheImage = {
  NODE_OPTIONS:
    process.env.BENCH_NODE_OPTIONS ?? '--max-semi-space-size=8 --max-old-space-size=512',
  MALLOC_ARENA_MAX: '1',
};

/** The settings of a command that was installed and is run with no options. */
export const asInstalled = {
  NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS,
  MALLOC_ARENA_MAX: undefined,
};

const programs = {
  service: 'dist/main.js',
  conventional: '.cache/peers/conventional.js',
  fastify: '.cache/peers/fastify.js',
  floor: '.cache/peers/floor.js',
};
export type Name = keyof typeof programs;
export const names = Object.keys(programs) as Name[];

/** One of those, or any other build of a service. */
export type Program = Name | { readonly path: string };

export interface Server {
  readonly port: number;
  readonly startMs: number;
  readonly residentMb: () => number;
  /** In all threads since its start. NaN where the system does not tell. */
  readonly processorMs: () => number;
  readonly stop: () => Promise<unknown>;
}

export interface Database {
  readonly url: string;
  readonly client: pg.Client;
}

export interface Rig {
  readonly tokens: Record<'admin' | 'agent' | 'requester' | 'member', string>;
  /** An empty database with the service's tables and queue. */
  readonly createDatabase: (service?: Program) => Promise<Database>;
  /** With no database, the service runs on its memory store. */
  readonly start: (program: Program, database?: Database, settings?: object) => Promise<Server>;
  readonly close: () => Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function processorMs(pid: number | undefined): number {
  const path = `/proc/${String(pid)}/stat`;
  if (!existsSync(path)) return NaN;
  // User and system time, in hundredths of a second.
  const [user, system] = readFileSync(path, 'utf8').replace(/.*\) /, '').split(' ').slice(11);
  return (Number(user) + Number(system)) * 10;
}

async function launch(
  program: Program,
  settings: Record<string, string>,
  cwd: string,
): Promise<Server> {
  const port = await freePort();
  const path = typeof program === 'string' ? programs[program] : program.path;
  const startedAt = performance.now();
  const env = { ...asInTheImage, ...settings, PORT: String(port) };
  const child = spawn(process.execPath, [resolve(path)], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = (): boolean => child.kill();
  process.once('exit', kill);

  const isReady = (): Promise<boolean> =>
    fetch(`http://127.0.0.1:${port}/health/ready`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await isReady())) {
    if (child.exitCode !== null || performance.now() - startedAt > 60_000)
      throw new Error(`${path} did not start`);
    await sleep(10);
  }
  return {
    port,
    startMs: performance.now() - startedAt,
    residentMb: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    processorMs: () => processorMs(child.pid),
    stop() {
      process.off('exit', kill);
      kill();
      return exited;
    },
  };
}

/** A Postgres and an OIDC issuer of its own, both on loopback. */
export async function openRig(): Promise<Rig> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  // Commits wait for no disk, so that writes compare the servers and not the hardware.
  const postgres = await startEmbeddedPostgres(folder, await freePort(), [
    'fsync=off',
    'shared_buffers=2GB',
    'max_wal_size=8GB',
    'maintenance_work_mem=512MB',
  ]);
  console.log(`Postgres: ${postgres.source}`);
  const oidc = new OAuth2Server();
  await oidc.issuer.keys.generate('RS256');
  await oidc.start(0, '127.0.0.1');
  oidc.issuer.url = `http://127.0.0.1:${oidc.address().port}`;
  const sign = (claims: object): Promise<string> =>
    oidc.issuer.buildToken({
      expiresIn: 86_400,
      scopesOrTransform: (_, payload) => Object.assign(payload, { aud: 'bench', ...claims }),
    });

  const common = {
    HOST: '127.0.0.1',
    AUTH_ISSUER: oidc.issuer.url,
    AUTH_AUDIENCE: 'bench',
    RATE_LIMIT_PER_MINUTE: '100000000',
  };
  // Events are queued, and no worker sends them.
  const events = {
    WEBHOOK_URLS: 'http://127.0.0.1/unused',
    WEBHOOK_SECRET: `whsec_${'A'.repeat(32)}`,
    WEBHOOK_WORKER: 'false',
  };
  const start: Rig['start'] = (program, database, settings) =>
    launch(
      program,
      database
        ? { ...common, ...events, NODE_ENV: 'production', DATABASE_URL: database.url, ...settings }
        : { ...common, DEMO_DATA: 'false' },
      folder,
    );

  const admin = new pg.Client(postgres.url);
  await admin.connect();
  const clients = [admin];
  return {
    tokens: {
      admin: await sign({ sub: 'admin', name: 'Admin', roles: ['admin'] }),
      agent: await sign({ sub: 'agent-0', name: 'Agent', roles: ['agent'] }),
      requester: await sign({ sub: 'requester-7', name: 'Requester' }),
      member: await sign({ sub: 'member', name: 'Member', org_id: 'acme' }),
    },
    start,
    async createDatabase(service = 'service') {
      const name = `bench_${clients.length}`;
      await admin.query(`create database ${name}`);
      const url = postgres.url.replace(/postgres$/, name);
      const database = { url, client: new pg.Client(url) };
      await database.client.connect();
      clients.push(database.client);
      await (await start(service, database)).stop();
      return database;
    },
    async close() {
      await Promise.all([oidc.stop(), ...clients.map((client) => client.end())]);
      await postgres.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
