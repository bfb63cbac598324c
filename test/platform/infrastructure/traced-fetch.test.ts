import { createServer } from 'node:http';
import { connect } from 'node:net';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { tracedFetch } from '../../../src/infrastructure/shared/index.ts';
import { run } from '../../support/program.ts';
import { listen } from '../../support/servers.ts';

/** `/307/302/page` redirects twice. `?at=` names another origin for the first redirect. */
async function startRedirects() {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://here');
    const [, status, rest] = /^\/(\d+)(.*)/.exec(pathname) ?? [];
    const said = [request.method, await text(request), request.headers.authorization];
    if (status)
      response.writeHead(+status, {
        location: (searchParams.get('at') ?? '') + (rest || pathname),
      });
    response.end(status ? '' : said.filter(Boolean).join(' '));
  });
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${await listen(server)}`;
}

const post = { method: 'POST', body: 'data', headers: { authorization: 'secret' } };
const answerTo = (url, init) =>
  tracedFetch(url, init).then(async (response) =>
    `${response.status} ${await response.text()}`.trim(),
  );

test.each([
  ['/302/login', post, '302'],
  ['/301/login', post, '301'],
  ['/303/login', post, '303'],
  ['/302/login', { ...post, method: 'put' }, '302'],
  ['/307/302/login', post, '302'],
  ['/307', post, '307'],
  ['/307/308/moved', post, '200 POST data secret'],
  ['/307/moved', { ...post, redirect: 'manual' }, '307'],
  ['/303/result', { ...post, redirect: 'follow' }, '200 GET secret'],
  ['/302/page', {}, '200 GET'],
])('%s with %j gives %s', async (path, init, expected) => {
  expect(await answerTo((await startRedirects()) + path, init)).toBe(expected);
});

test('a write that moves to another origin leaves its credentials behind', async () => {
  const [first, second] = [await startRedirects(), await startRedirects()];
  expect(await answerTo(`${first}/307/moved?at=${second}`, post)).toBe('200 POST data');
});

test('with the settings that the docs name, a call goes through the proxy', async () => {
  const [target, asked] = [new URL(await startRedirects()), []];
  const proxy = createServer((request, response) => {
    asked.push(new URL(request.url).host);
    response.end('GET');
  }).on('connect', ({ url }, socket) => {
    asked.push(url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket
      .on('error', () => {})
      .pipe(connect(+target.port, target.hostname))
      .pipe(socket);
  });
  onTestFinished(() => proxy.close());
  const env = { NODE_USE_ENV_PROXY: '1', HTTP_PROXY: `http://127.0.0.1:${await listen(proxy)}` };

  const module = pathToFileURL(resolve('src/infrastructure/telemetry/traced-fetch.ts'));
  const script = `const { tracedFetch } = await import('${module}');
    console.log(await (await tracedFetch('${target}')).text()); process.exit()`;
  const program = run(process.execPath, ['--input-type=module', '-e', script], { env });
  expect([await program.exited, asked]).toEqual([0, [target.host]]);
  expect(program.output()).toMatch(/^GET$/m);
});
