import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { succeed } from '../../../src/domain/shared/outcome.ts';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { fileRoutes as routes, formWith } from '../../support/files.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keptMemos, memoRoutes } from '../../support/memos.ts';
import { sendRaw } from '../../support/socket.ts';

const LIMIT = 2 * 1024 * 1024;
const bytes = Uint8Array.of(0, 0xff, 0x0d, 0x0a);
const keyed = { 'idempotency-key': 'k' };
const multipart = { 'content-type': 'multipart/form-data; boundary=b' };
const part = (disposition) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\nhi\r\n`;
const parts = (...dispositions) => `${dispositions.map(part).join('')}--b--\r\n`;

onBothStores('an upload', (store) => {
  test('has a dry run, strict handling and idempotency', async () => {
    const api = await boot(store, { routes });
    const send = (form, headers, query = '') => api.user.post(`files${query}`, form, headers);
    expect((await send(formWith(bytes), keyed, '?dryRun=true')).body.hex).toBe('00ff0d0a');
    const stray = formWith(bytes, 'a', '', { renam: 'x' });
    expect(codesOf(await send(stray, { prefer: 'handling=strict' }))).toEqual([
      'request.unknown_field',
    ]);
    expect(await keptMemos(api)).toEqual([]);

    // Each form has another boundary.
    await send(formWith(bytes), keyed);
    expect((await send(formWith(bytes), keyed)).headers['idempotency-replayed']).toBe('true');
    for (const other of [
      formWith('other'),
      formWith(bytes, 'b.bin'),
      formWith(bytes, 'a.bin', '', { rename: 'c' }),
    ])
      expect((await send(other, keyed)).body.code).toBe('idempotency.key_reused');
    expect(await keptMemos(api)).toEqual(['a.bin']);
  });

  test('can be answered with a download, which is repeated byte for byte', async () => {
    const api = await boot(store, { routes });
    for (const query of ['?dryRun=true', '', '']) {
      const response = await api.user.post(
        `file-echoes${query}`,
        formWith(bytes, '報告 é.html', 'text/html'),
        keyed,
      );
      expect([...response.bytes]).toEqual([...bytes]);
      expect(response.headers['content-disposition']).toMatch(
        /^attachment; .*UTF-8''%E5%A0%B1%E5%91%8A%20%C3%A9.html$/,
      );
    }
    expect(await keptMemos(api)).toEqual(['報告 é.html']);
  });
});

onBothStores('a raw body with no token', (store) => {
  test('arrives as it was sent, with its headers and its options', async () => {
    const api = await boot(store, { routes });
    const send = (body, headers, query = '') =>
      api.anonymous.post(`images${query}`, body, {
        'content-type': 'image/png',
        'x-name': 'a',
        ...headers,
      });
    expect((await send(bytes, {}, '?dryRun=true')).body.hex).toBe('00ff0d0a');
    await send(bytes, keyed);
    await send(bytes, keyed);
    expect((await send('other', keyed)).body.code).toBe('idempotency.key_reused');
    expect(placesOf(await send(bytes, { 'x-name': undefined }))).toEqual(['X-Name']);
    expect((await send(bytes, { 'content-type': 'text/plain' })).body.detail).toContain('image/*');
    expect((await send('x'.repeat(17))).body.detail).toContain('limit of 16 bytes');
    expect(await keptMemos(api)).toEqual(['a']);
  });
});

test.each([
  ['name="file"; filename="C:\\Users\\me\\a.txt"', 'a.txt'],
  ['name="file"; filename="../.."', 'file'],
  ['name="file"; filename="a\u202Etxt.exe"', 'atxt.exe'],
  ['name="file"; filename="a%22b.txt"', 'a"b.txt'],
  ['name="file"; filename="27\\" monitor.txt"', '27" monitor.txt'],
  ['name="file"; filename="\\"a\\"; b\\""', '"a"; b"'],
  ['filename="C:\\dir\\"; name="file"', 'file'],
  [`name="file"; filename="${'é'.repeat(264)}.pdf"`, `${'é'.repeat(251)}.pdf`],
  [`name=file; filename=a.txt; filename*=utf-8''%D1%84.txt`, 'ф.txt'],
])('the part %s is named %s', async (disposition, name) => {
  const { user } = await boot('memory', { routes });
  expect((await user.post('files', parts(disposition), multipart)).body).toMatchObject({
    name,
    hex: '6869',
  });
});

test.each([
  ['no file', parts('name="other"'), multipart, /part named \\"file/],
  ['text for a file', parts('name="file"'), multipart, /give the part a filename/],
  [
    'two files',
    parts('name="file"; filename="a"', 'name="file"; filename="b"'),
    multipart,
    /one file/,
  ],
  ['a bad field', formWith(bytes, 'a', '', { rename: 'too long' }), {}, /#\/rename/],
  ['no end', part('name="file"; filename="a"'), multipart, /cut short/],
  [
    'no boundary',
    parts('name="file"'),
    { 'content-type': 'multipart/form-data' },
    /names no boundary/,
  ],
  ['1,001 parts', parts(...times(1001, () => 'name="a"')), multipart, /over 1000 parts/],
  [
    'long headers',
    parts(`name="file"; filename="${'a'.repeat(20_000)}"`),
    multipart,
    /8 KiB of headers/,
  ],
  [
    'a line that starts with the boundary',
    parts('name="file"; filename="a"').replace('hi', 'hi\r\n--bye\r\n\r\nthe rest'),
    multipart,
    /starts with the boundary/,
  ],
  [
    'more after its end',
    parts('name="file"; filename="a"').replace('hi', 'hi\r\n--b--\r\nthe rest'),
    multipart,
    /do not match the boundary/,
  ],
  [
    'many long headers',
    parts(...times(40, () => `name=${'a'.repeat(7000)}`)),
    multipart,
    /together 256 KiB/,
  ],
  ['JSON', {}, {}, /Content-Type: multipart\/form-data/],
  ['no body', undefined, {}, /Content-Type: multipart\/form-data/],
  ['a byte too many', formWith(new Uint8Array(LIMIT + 1)), {}, /file is over the limit of 2 MiB/],
])('an upload with %s is refused, with the cause', async (_, body, headers, cause) => {
  const { user } = await boot('memory', { routes });
  const { status, text } = await user.post('files', body, headers);
  expect([Math.floor(status / 100), text]).toEqual([4, expect.stringMatching(cause)]);
});

test('a file at the limit is taken, and one past it is refused before it has arrived', async () => {
  const api = await boot('memory', { routes });
  for (const size of [0, LIMIT])
    expect((await api.user.post('files', formWith(new Uint8Array(size)))).status).toBe(200);

  const head = (length) =>
    `POST /api/v1/files HTTP/1.1\r\nHost: a\r\nConnection: close\r\nAuthorization: Bearer ${api.user.token}\r\n${length}\r\n\r\n`;
  const unfinished = [
    [head('Content-Length: 9000000')],
    [
      head('Transfer-Encoding: chunked'),
      `${(LIMIT * 2).toString(16)}\r\n`,
      Buffer.alloc(LIMIT + 70_000),
    ],
  ];
  for (const request of unfinished) expect((await sendRaw(api.port, ...request)).status).toBe(413);
});

test('a form of 1,000 parts is taken', async () => {
  const { user } = await boot('memory', { routes });
  const form = parts('name="file"; filename="a"', ...times(999, () => 'name="a"'));
  expect((await user.post('files', form, multipart)).status).toBe(200);
});

test('`input` gets the form as it was sent, and a file whose buffer holds nothing else', async () => {
  let got;
  const [{ operation }] = routes;
  const keeping = endpoint({ ...operation, input: (given) => (got = given).file });
  const { user } = await boot('memory', { routes: [keeping] });
  const form = parts('name="file"; filename="a"\r\nContent-Type: text/csv; charset=ISO-8859-1');
  await user.post('files', form, multipart);
  expect(
    [got.rawBody, got.file.bytes.buffer].map((bytes) => Buffer.from(bytes).toString()),
  ).toEqual([form, 'hi']);
  expect(got.file.mediaType).toBe('text/csv; charset=iso-8859-1');
});

test('uploads past the memory for them get a 503, and each gives its room back', async () => {
  const env = { UPLOAD_MEMORY_BYTES: String(2 ** 20) };
  const { user, port } = await boot('memory', { routes: [...routes, ...memoRoutes], env });
  const upload = (size) => user.post('files', formWith(new Uint8Array(size)));
  const socket = connect(port, '127.0.0.1');
  onTestFinished(() => socket.destroy());
  socket.write(
    `POST /api/v1/files HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${user.token}\r\nContent-Length: ${LIMIT}\r\n\r\n`,
  );
  expect((await upload(LIMIT)).status).toBe(200);

  socket.write(Buffer.alloc(2 ** 20));
  await expect
    .poll(() => upload(1))
    .toMatchObject({
      status: 503,
      headers: { 'retry-after': '1' },
      body: { detail: expect.stringContaining('too many uploads') },
    });
  expect((await user.post('memos', { text: 'a' })).status).toBe(201);

  socket.destroy();
  await expect.poll(async () => (await upload(LIMIT)).status).toBe(200);
});

test('a body that a middleware has read still reaches the endpoint', async () => {
  const peek = (c, next) => c.req.arrayBuffer().then(next);
  const { user } = await boot('memory', { routes, middleware: [peek] });
  expect((await user.post('files', formWith(bytes))).body.hex).toBe('00ff0d0a');
});

test('a plain route refuses the options that would prevent its write, and takes a key', async () => {
  let runs = 0;
  const handle = () => succeed({ status: 200, json: { runs: ++runs } });
  const { user } = await boot('memory', { routes: [{ method: 'post', path: '/plain', handle }] });
  const refused = await user.post(
    '/plain?dryRun=true',
    {},
    { ...keyed, prefer: 'handling=strict' },
  );
  expect(placesOf(refused)).toEqual(['dryRun', 'Prefer']);
  expect((await user.post('/plain?dry_run', {})).status).toBe(400);
  expect((await user.post('/plain?dryRun=false', {}, keyed)).body).toEqual({ runs: 1 });
});
