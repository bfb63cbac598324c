import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// The service of the folder ROOT, with two more jobs and a clock that starts at NOW. It prints each
// run of a job, and uses only what 6607ac4 offers.

const { ROOT, NOW, RELAY_FAILS } = process.env;
const load = (path) => import(pathToFileURL(join(ROOT, 'src', path)));
const { startApp } = await load('app.ts');
const { job } = await load('application/shared/job.ts');
const { useCase } = await load('application/shared/use-case.ts');
const { readSettings } = await load('infrastructure/settings/settings.ts');
const { feature } = await load('platform/feature.ts');

const relay = job({
  name: 'relay',
  on: { pick: ({ data }) => ({ title: data.title }) },
  attempts: 1,
  useCase: useCase(async function* ({ title }) {
    if (RELAY_FAILS) throw new Error('As asked');
    console.log(`Ran: relay of ${title}`);
  }),
});

const nightly = job({
  name: 'nightly',
  schedule: { cron: '0 0 * * *' },
  useCase: useCase(async function* ({ at }) {
    console.log(`Ran: nightly of ${at}`);
  }),
});

const skew = Date.parse(NOW) - Date.now();
const app = await startApp(readSettings(process.env)._unsafeUnwrap(), {
  now: () => new Date(Date.now() + skew),
  features: [feature({ jobs: () => [relay, nightly] })],
});
process.once('SIGTERM', () => app.stop().then(() => process.exit(0)));
const token = await app.services.issueToken({ id: 'admin', name: 'Admin', roles: ['admin'] });
console.log(`Serving http://localhost:${app.port} to ${token}`);
