import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import {
  attributesOf,
  callersTrace,
  startCollector,
  tracesIn,
  within,
} from '../../support/collector.ts';
import { createMigratedDatabase } from '../../support/database.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { runMain, servedAt } from '../../support/program.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';

test('the lag is 0 while nothing waits', async () => {
  const { anonymous } = await boot('postgres');
  expect((await anonymous.get('/metrics')).text).toContain('\nwebhook_queue_lag_seconds 0\n');
});

test("a trace runs from the caller's span to the delivery, in another process", async () => {
  const [collector, receiver] = [await startCollector(), await startReceiver()];
  const env = { ...webhookEnv(receiver), DATABASE_URL: await createMigratedDatabase() };
  const program = runMain([], { ...env, ...collector.jsonEnv, DEMO_DATA: 'false', PORT: '0' });
  await servedAt(program);
  const writer = await boot('postgres', { routes, env: { ...env, WEBHOOK_WORKER: 'false' } });
  await writer.user.post('memos', { text: 'private words' }, callersTrace.headers);
  await expect.poll(() => receiver.attempts.length).toBe(1);
  program.child.kill('SIGTERM');
  expect(await program.exited).toBe(0);

  const { spans, named, lineOf } = tracesIn(collector);
  const post = named('POST');
  expect(lineOf(post)).toMatchObject(within('webhook delivery', 'webhookSender.send', 'POST'));
  expect(attributesOf(post)).toMatchObject({
    'server.address': '127.0.0.1',
    'http.response.status_code': 200,
  });
  expect(receiver.attempts[0].headers).toMatchObject({
    traceparent: `00-${callersTrace.traceId}-${post.spanId}-01`,
    tracestate: 'vendor=7',
  });
  expect(JSON.stringify(spans)).not.toMatch(/private words|eyJ|\/hook/);
});
