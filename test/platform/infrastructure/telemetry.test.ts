import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { createDatabase } from '../../support/database.ts';
import { startIssuer } from '../../support/issuer.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { runMain, servedAt } from '../../support/program.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';
import { listen } from '../../support/servers.ts';

const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
const parentId = '00f067aa0ba902b7';

async function startCollector(status = 200) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({
      path: request.url,
      type: request.headers['content-type'],
      body: await buffer(request),
    });
    response.writeHead(status).end();
  });
  onTestFinished(() => server.close());
  return {
    received,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await listen(server)}` },
  };
}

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
  await api.admin.get('notices/019b4a6e-7c00-7000-8000-000000000042');
  expect((await api.anonymous.get('/metrics')).text.split('\n')).toEqual(
    expect.arrayContaining([
      'http_request_duration_seconds_count{method="GET",route="/api/v1/notices/{id}",status="404"} 1',
      'http_problems_total{code="memo.refused"} 1',
      'http_warnings_total{code="memo.doubted"} 1',
      'db_pool_connections{state="max"} 10',
      'webhook_queue_lag_seconds 0',
    ]),
  );
});

test('in production, metrics need their role', async () => {
  const issuer = await startIssuer();
  const api = await boot('postgres', { env: { ...issuer.env, NODE_ENV: 'production' } });
  const statusFor = async (roles) =>
    (await api.withToken(await issuer.token({ roles })).get('/metrics')).status;
  expect([await statusFor([]), await statusFor(['metrics'])]).toEqual([403, 200]);
});

test("a trace runs from the caller's span through use case and queries to the delivery", async () => {
  const [collector, receiver] = [await startCollector(), await startReceiver()];
  const env = { ...webhookEnv(receiver), DATABASE_URL: await createDatabase() };
  const traced = {
    ...env,
    ...collector.env,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_SERVICE_NAME: 'traced',
    PORT: '0',
  };
  const program = runMain([], traced);
  const url = await servedAt(program);
  const [, token] = await program.prints(/Bearer (\S+)"/);
  const trace = { traceparent: `00-${traceId}-${parentId}-01`, tracestate: 'vendor=7' };
  await fetch(`${url}/api/v1/notices`, { headers: { authorization: `Bearer ${token}`, ...trace } });
  const problem = await (await fetch(`${url}/api/v1/me`)).json();

  const writer = await boot('postgres', { routes, env: { ...env, WEBHOOK_WORKER: 'false' } });
  await writer.user.post('memos', { text: 'private words' }, trace);
  await expect.poll(() => receiver.attempts.length).toBe(1);
  program.child.kill('SIGTERM');
  expect(await program.exited).toBe(0);

  const batches = collector.received.flatMap(({ body }) => JSON.parse(body).resourceSpans);
  const spans = batches.flatMap(({ scopeSpans }) => scopeSpans).flatMap(({ spans }) => spans);
  const named = (wanted) => spans.find(({ name }) => name === wanted);
  const lineOf = (span) =>
    span ? [...lineOf(spans.find(({ spanId }) => spanId === span.parentSpanId)), span] : [];
  const within = (...names) => [
    { name: names[0], parentSpanId: parentId },
    ...names.slice(1).map((name) => ({ name, traceId, traceState: 'vendor=7' })),
  ];
  const attributesOf = ({ attributes }) =>
    Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
  const query = spans.find(({ parentSpanId }) => parentSpanId === named('listNotices').spanId);
  expect(lineOf(query)).toMatchObject(within('GET /api/v1/notices', 'listNotices', 'SELECT'));
  expect(attributesOf(named('GET /api/v1/notices'))).toMatchObject({
    'url.path': '/api/v1/notices',
    'url.scheme': 'http',
  });
  const post = named('POST');
  expect(lineOf(post)).toMatchObject(within('webhook delivery', 'webhookSender.send', 'POST'));
  expect(attributesOf(post)).toMatchObject({
    'server.address': '127.0.0.1',
    'http.response.status_code': 200,
  });
  expect(receiver.attempts[0].headers).toMatchObject({
    traceparent: `00-${traceId}-${post.spanId}-01`,
    tracestate: 'vendor=7',
  });
  expect(spans.find(({ name }) => name === 'GET /api/v1/me').traceId).toBe(problem.traceId);
  expect(batches[0].resource.attributes).toContainEqual({
    key: 'service.name',
    value: { stringValue: 'traced' },
  });
  expect(JSON.stringify(spans)).not.toMatch(/private words|eyJ|\/hook/);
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
