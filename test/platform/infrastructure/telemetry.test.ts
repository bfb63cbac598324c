import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import {
  attributesOf,
  callersTrace,
  startCollector,
  tracesIn,
  within,
} from '../../support/collector.ts';
import { createDatabase } from '../../support/database.ts';
import { startIssuer } from '../../support/issuer.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { runMain, servedAt } from '../../support/program.ts';

test('a request leaves one log line, with its codes and no token, body or query', async () => {
  const api = await boot('memory', { routes });
  const { body } = await api.user.post('memos?dryRun=false', {
    text: 'private words',
    warn: 'warning',
    fail: true,
  });
  const { traceId, correlationId } = body;
  expect(api.logs).toMatchObject([
    {
      method: 'POST',
      route: '/api/v1/memos',
      status: 409,
      caller: 'user',
      code: 'memo.refused',
      warnings: ['memo.doubted'],
      traceId,
      correlationId,
    },
  ]);
  expect(JSON.stringify(api.logs)).not.toMatch(/private words|dryRun|eyJ/);
});

test('the readable log has a request on one line', async () => {
  const program = runMain([], { PORT: '0', LOG_FORMAT: 'pretty', NO_COLOR: '1' });
  await fetch(`${await servedAt(program)}/api/v1/me`);
  await program.prints(
    /^\[[\d:.]+\] INFO: GET \/api\/v1\/me 401 \{.*"code":"auth.unauthenticated"\}/m,
  );
});

test('metrics count by route and by code', async () => {
  const api = await boot('postgres', { routes });
  await api.user.post('memos', { text: 'a', warn: 'warning', fail: true });
  await api.admin.post('failed-jobs/019b4a6e-7c00-7000-8000-000000000042/retry');
  expect((await api.anonymous.get('/metrics')).text.split('\n')).toEqual(
    expect.arrayContaining([
      'http_request_duration_seconds_count{method="POST",route="/api/v1/failed-jobs/{id}/retry",status="404"} 1',
      'http_problems_total{code="memo.refused"} 1',
      'http_warnings_total{code="memo.doubted"} 1',
      'db_pool_connections{state="max"} 10',
    ]),
  );
});

test('only a counter has a name with _total, and the names that dashboards read are there', async () => {
  const { text } = await (await boot('memory')).anonymous.get('/metrics');
  expect(text).not.toMatch(/^# TYPE (\w+_total (gauge|histogram)|\w+(?<!_total) counter)$/m);
  for (const kind of ['handles', 'requests', 'resources'])
    expect(text).toMatch(new RegExp(`^nodejs_active_${kind}_total \\d+$`, 'm'));
});

test('in production, metrics need their role', async () => {
  const issuer = await startIssuer();
  const api = await boot('postgres', { env: { ...issuer.env, NODE_ENV: 'production' } });
  const statusFor = async (roles) =>
    (await api.withToken(await issuer.token({ roles })).get('/metrics')).status;
  expect([await statusFor([]), await statusFor(['metrics'])]).toEqual([403, 200]);
});

test("a trace runs from the caller's span through the use case to its queries", async () => {
  const collector = await startCollector();
  const env = { DATABASE_URL: await createDatabase(), OTEL_SERVICE_NAME: 'traced', PORT: '0' };
  const program = runMain([], { ...env, ...collector.jsonEnv });
  const url = await servedAt(program);
  const [, token] = await program.prints(/Bearer (\S+)"/);
  const headers = { authorization: `Bearer ${token}`, ...callersTrace.headers };
  await fetch(`${url}/api/v1/failed-jobs`, { headers });
  const problem = await (await fetch(`${url}/api/v1/me`)).json();
  program.child.kill('SIGTERM');
  expect(await program.exited).toBe(0);

  const { batches, spans, named, lineOf } = tracesIn(collector);
  const query = spans.find(({ parentSpanId }) => parentSpanId === named('listFailedJobs').spanId);
  expect(lineOf(query)).toMatchObject(
    within('GET /api/v1/failed-jobs', 'listFailedJobs', 'SELECT'),
  );
  expect(attributesOf(named('GET /api/v1/failed-jobs'))).toMatchObject({
    'url.path': '/api/v1/failed-jobs',
    'url.scheme': 'http',
  });
  expect(named('GET /api/v1/me').traceId).toBe(problem.traceId);
  expect(batches[0].resource.attributes).toContainEqual({
    key: 'service.name',
    value: { stringValue: 'traced' },
  });
  expect(JSON.stringify(spans)).not.toContain('eyJ');
});

test.each([
  [
    'as protobuf unless told otherwise',
    {},
    [{ path: '/v1/traces', type: 'application/x-protobuf' }],
  ],
  ['not at all when disabled', { OTEL_SDK_DISABLED: 'true' }, []],
])('spans are sent %s', async (_, env, expected) => {
  const collector = await startCollector();
  const program = runMain([], { ...collector.env, ...env, PORT: '0' });
  await fetch(`${await servedAt(program)}/health/live`);
  program.child.kill('SIGTERM');
  await program.exited;
  expect(collector.received).toMatchObject(expected);
});

test.each([
  ['OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc'],
  ['OTEL_TRACES_EXPORTER', 'console'],
  ['OTEL_TRACES_EXPORTER', 'otlp,zipkin'],
  ['OTEL_SDK_DISABLED', 'perhaps'],
])('%s=%s is a warning, and the rest still works', async (name, value) => {
  const collector = await startCollector();
  const program = runMain([], { ...collector.env, [name]: value, PORT: '0' });
  await fetch(`${await servedAt(program)}/health/live`);
  await program.prints(new RegExp(`"level":40.*Ignored ${name}`));
  program.child.kill('SIGTERM');
  await program.exited;
  expect(collector.received).toMatchObject([{ type: 'application/x-protobuf' }]);
});

test("a collector's refusal is in the log", async () => {
  const collector = await startCollector(401);
  const program = runMain([], { ...collector.env, OTEL_BSP_SCHEDULE_DELAY: '10', PORT: '0' });
  await fetch(`${await servedAt(program)}/health/live`);
  const [line] = await program.prints(/^.*Tracing has a problem.*$/m);
  expect(line).toContain('401');
});
