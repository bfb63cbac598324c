import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Result } from 'neverthrow';
import { identity } from '../api/shared/identity.ts';
import { startApp } from '../app.ts';
import type { UseCaseRuntime } from '../application/platform/runtime.ts';
import { reportable } from '../application/shared/thrown.ts';
import { loadEnvFile } from '../infrastructure/settings/environment.ts';
import { readSettings, type Role, type Settings } from '../infrastructure/settings/settings.ts';
import { createLogger } from '../infrastructure/telemetry/logger.ts';
import { bannerFor } from './banner.ts';
import { featuresWith } from './catalogue.ts';
import { openRuntime } from './runtime.ts';
import { siteOf } from './services.ts';
import { configure } from './set-up.ts';
import { migrateAll } from './storage.ts';

const USAGE = `Usage: ${identity.name} [command]

  serve      Serve the API. This is the default.
  worker     Run jobs and schedules, and serve no API.
  migrate    Bring the database up to date, and exit.
  --help     Show this text.
  --version  Show the version.

Settings come from the environment, and from .env in the current folder.`;

// Below the 30 s after which most platforms kill a process.
const STOP_MS = 25_000;

// Listens from the start, so that a signal during start-up also ends in a clean stop. The
// listeners stay: Ctrl+C under npm arrives twice.
const toldToStop = (): Promise<unknown> =>
  new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));

/** Each starts its work, and gives back how to stop it. */
const commands: Record<Role, (settings: Settings) => Promise<() => Promise<void>>> = {
  async serve(settings) {
    const app = await startApp(settings);
    if (settings.production)
      app.services.logger.info(
        { host: settings.host, port: app.port },
        `Serving ${app.services.site.publicUrl}`,
      );
    else console.log(await bannerFor(app, settings));
    return app.stop;
  },
  async worker(settings) {
    const { workerPort: port } = settings;
    const announce = ({ jobs, logger }: UseCaseRuntime): void =>
      logger.info({ jobs: jobs.map(({ name, summary = name }) => summary) }, 'Running jobs');
    if (port !== undefined) {
      const own = { ...settings, port, runsJobs: true, demoData: false };
      const app = await startApp(own, { probesOnly: true });
      announce(app.services);
      return app.stop;
    }
    const runtime = await openRuntime(settings, () => siteOf(settings, settings.port));
    runtime.worker.start();
    announce(runtime);
    setInterval(() => undefined, 2 ** 30); // With no job to poll for, nothing would keep it alive.
    return runtime.close;
  },
  async migrate({ database, log }) {
    const logger = await createLogger(log);
    if (database) await migrateAll(database.url, logger);
    logger.info({}, 'The database is up to date');
    return () => Promise.resolve();
  },
};

const isRole = (word: string): word is Role => Object.hasOwn(commands, word);

function exit(code: number, message: string): never {
  (code === 0 ? console.log : console.error)(message);
  process.exit(code);
}

/** Names the platform's faults and the features' together. A migration uses no feature's settings. */
function checkSettings(role: Role): Result<Settings, string[]> {
  const features = role === 'migrate' ? [] : featuresWith();
  return Result.combineWithAllErrors([
    readSettings(process.env, role),
    configure(features, process.env),
  ])
    .map(([settings]) => settings)
    .mapErr((faults) => faults.flat());
}

export function settingsOrExit(role: Role): Settings {
  const settings = loadEnvFile('.env', process.env).andThen(() => checkSettings(role));
  if (settings.isErr())
    exit(1, ['Cannot start. Correct these settings:', ...settings.error].join('\n  '));
  return settings.value;
}

export async function runCommand([command = 'serve', ...rest]: string[]): Promise<void> {
  if ([command, ...rest].some((word) => word === '--help' || word === '-h')) exit(0, USAGE);
  if (command === '--version') {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    exit(0, (JSON.parse(manifest) as { version: string }).version);
  }
  if (!isRole(command) || rest.length > 0)
    exit(2, `Unknown command: ${[command, ...rest].join(' ')}\n\n${USAGE}`);

  const settings = settingsOrExit(command);
  const signalled = toldToStop();
  // Neither a start that hangs nor a silent database may keep the process from ending.
  void signalled
    .then(() => sleep(settings.shutdownDelaySeconds * 1000 + STOP_MS))
    .then(() => exit(1, 'Could not stop cleanly in time.'));
  const stop = await commands[command](settings).catch((thrown: unknown) => {
    const cause = reportable(thrown);
    exit(1, `Cannot start: ${cause instanceof Error ? cause.message : String(cause)}`);
  });
  if (command !== 'migrate') await signalled;
  await stop();
  process.exit(0);
}
