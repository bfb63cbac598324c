import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../src/api/shared/endpoint.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { versionMismatch } from '../../src/domain/shared/errors.ts';
import { checkVersion } from '../../src/domain/shared/version.ts';
import { boot } from '../support/boot.ts';
import { callerAt } from '../support/caller.ts';
import { folderWithClient } from '../support/generated-client.ts';
import { keptMemoRoutes } from '../support/kept-memos.ts';
import { keptMemos } from '../support/memos.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/servers.ts';

const reviseMemo = endpoint({
  id: 'reviseMemo',
  method: 'post',
  path: '/revisions',
  tag: { name: 'Revisions', description: 'For tests.' },
  summary: 'Revise a memo',
  description: 'It is always at version 1.',
  input: () => undefined,
  useCase: useCase(async function* (_, { expectedVersions }) {
    yield* checkVersion(1, expectedVersions);
  }),
  errors: [versionMismatch],
  warnings: [],
  response: {
    schema: z.object({ text: z.string() }),
    present: () => ({ text: 'Long enough for nginx to compress.' }),
    version: () => 1,
  },
});
const routes = [...keptMemoRoutes, reviseMemo];

/** The service under /help, with the location from docs/operations.md and these further lines. */
async function behindNginx({ lines = '', env, middleware } = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/help`;
  const api = await boot('memory', {
    routes,
    middleware,
    env: { PUBLIC_URL: url, TRUSTED_PROXIES: '1', ...env },
  });
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const folder = scratchFolder({
    'nginx.conf': `
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
  access_log off;
  ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
  server {
    listen 127.0.0.1:${port};
    location /help/ {
      proxy_pass ${api.url}/;
      proxy_http_version 1.1;
      proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
      client_max_body_size 16m;
      gzip on;
      gzip_types application/json application/problem+json;
      ${lines}
    }
  }
}`,
  });
  chmodSync(folder, 0o755);
  run('nginx', ['-e', 'stderr', '-p', folder, '-c', join(folder, 'nginx.conf')], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  await expect.poll(() => fetch(`${url}/health/live`)).toMatchObject({ status: 200 });

  const check = (method, path, answer) => api.check(method, path.replace('/help', ''), answer);
  return { api, url, withToken: (token) => callerAt(url, check, token) };
}

test('behind nginx, the ETag of a compressed answer holds, and every path leads somewhere', async () => {
  const { api, withToken } = await behindNginx();
  const admin = withToken(api.admin.token);
  const { headers } = await admin.post('revisions');
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', etag: 'W/"1"' });
  const revise = async (tag) => (await admin.post('revisions', {}, { 'if-match': tag })).status;
  expect([await revise(headers.etag), await revise('W/"2"')]).toEqual([200, 412]);

  const { location } = (await admin.post('memos', { text: 'a' })).headers;
  const { instance, detail, type } = (await admin.get('nowhere')).body;
  expect(instance).toBe('/help/api/v1/nowhere');
  const { versions } = (await admin.get('/help/api/versions')).body;
  for (const path of [location, type, detail.match(/ (\/\S+)\.$/)[1], versions[0].openapi])
    expect((await admin.get(path)).status).toBe(200);
});

test('an address has one limit, whichever of its ports nginx names and whatever it claims', async () => {
  const { withToken } = await behindNginx({
    lines: 'proxy_set_header X-Forwarded-For $remote_addr:$remote_port; keepalive_timeout 0;',
    env: { RATE_LIMIT_PER_MINUTE: '2' },
  });
  const statuses = [];
  for (const claimed of ['192.0.2.1', '192.0.2.2', '192.0.2.3'])
    statuses.push((await withToken().get('me', { 'x-forwarded-for': claimed })).status);
  expect(statuses).toEqual([401, 401, 429]);
});

test("the client repeats a write after nginx's 504, and it is made once", async () => {
  const retried = Promise.withResolvers();
  let posts = 0;
  async function holdFirstAnswer(c, next) {
    const isFirst = c.req.method === 'POST' && ++posts === 1;
    await next();
    if (isFirst) await retried.promise;
  }
  const { api, url } = await behindNginx({
    lines: 'proxy_read_timeout 2s;',
    middleware: [holdFirstAnswer],
  });
  const { createClient } = await import(
    join(await folderWithClient(keptMemoRoutes), 'src/client/index.ts')
  );
  const client = createClient({ baseUrl: url, token: api.user.token });
  const posted = await client.writeMemo({ body: { text: 'Once' } });
  retried.resolve();
  expect(posted.value.headers.get('idempotency-replayed')).toBe('true');
  expect(await keptMemos(api)).toEqual(['Once']);
});

// urllib asks to close the connection, and reads nothing until it has sent the whole body.
const UPLOAD = `
import json, sys, time, urllib.error, urllib.request

def slowly(pieces):
    for piece in pieces:
        time.sleep(0.1)
        yield piece

pieces = [b' ' * 2**20] * 10
for url, headers, how in json.loads(sys.argv[1]):
    body = {'whole': b''.join, 'chunked': iter, 'slow': slowly}[how](pieces)
    try:
        urllib.request.urlopen(urllib.request.Request(url, body, headers))
    except urllib.error.HTTPError as answer:
        print(json.load(answer)['code'])
`;

test("Python's urllib gets each early refusal of a 10 MiB body", async () => {
  const { api, url } = await behindNginx();
  const signedIn = { authorization: `Bearer ${api.user.token}` };
  const at = (path) => `${api.url}/api/v1/${path}`;
  const refusals = [
    ['request.too_large', at('memos'), signedIn, 'whole'],
    ['request.too_large', at('memos'), signedIn, 'chunked'],
    ['request.too_large', at('memos'), signedIn, 'slow'],
    ['request.too_large', `${url}/api/v1/memos`, signedIn, 'whole'],
    ['auth.unauthenticated', at('memos'), {}, 'whole'],
    ['auth.forbidden', at('failed-jobs/x/retry'), signedIn, 'whole'],
    ['route.not_found', at('nowhere'), signedIn, 'whole'],
    ['route.method_not_allowed', at('me'), signedIn, 'whole'],
    ['request.malformed', at('memos'), { host: 'a b' }, 'whole'],
    ['request.headers_too_large', at('memos'), { cookie: 'a'.repeat(66_000) }, 'whole'],
  ];
  const requests = JSON.stringify(refusals.map(([, ...request]) => request));
  const python = run('python3', ['-c', UPLOAD, requests]);
  await python.exited;
  expect(python.output().trim().split('\n')).toEqual(refusals.map(([code]) => code));
});
