import { startApp } from '../../src/app.ts';
import { job } from '../../src/application/shared/job.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { readSettings } from '../../src/infrastructure/settings/settings.ts';
import { feature } from '../../src/platform/feature.ts';
import { memoRow, memoStorage } from '../support/memo-storage.ts';
import { memoRoutes } from '../support/memos.ts';

/** A job may run twice, so its row has the job's id. A second row would mean a second job. */
const keepReceipt = useCase(async function* ({ id, memoId }, { store }) {
  if (await store.testMemos.find(id)) return;
  await store.testMemos.add(memoRow(id, memoId, { kind: 'retirement' }));
});

const receipt = job({
  name: 'receipt',
  on: { pick: ({ type, data }) => (type === 'memo.written' ? { memoId: data.id } : undefined) },
  concurrency: 10,
  useCase: useCase(async function* ({ memoId }, { transaction, jobId }) {
    yield* transaction(keepReceipt, { id: jobId, memoId });
  }),
});

// The real program as a process of its own, with the test features added.
const app = await startApp(readSettings(process.env).value, {
  routes: memoRoutes,
  features: [memoStorage, feature({ jobs: () => [receipt] })],
});
process.once('SIGTERM', () => app.stop().then(() => process.exit(0)));
console.log(`Serving ${app.services.site.publicUrl}`);
