import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../../support/memos.ts';
import { sendRaw } from '../../support/socket.ts';

const json = '{"text":"café"}';
const typed = (type) => ({ 'content-type': type });
const nested = (depth) => `{"text":"[[","x":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

onBothStores('a body', (store) => {
  test('is read the same in each encoding that it marks or declares', async () => {
    const api = await boot(store, { routes });
    const forms = [
      [`\uFEFF${json}`],
      [Buffer.from(`\uFEFF${json}`, 'utf16le')],
      [Buffer.from(`\uFEFF${json}`, 'utf16le').swap16(), typed('application/json; charset=utf-16')],
      [Buffer.from(json, 'utf16le'), typed('application/json;charset=UTF-16LE')],
      [Buffer.from(json, 'latin1'), typed('Application/JSON; Charset="ISO-8859-1"')],
    ];
    for (const [body, headers] of forms) await api.user.post('memos/', body, headers);
    expect(await keptMemos(api)).toEqual(forms.map(() => 'café'));
  });

  test('with text that cannot be stored is refused, with the place', async () => {
    const { user } = await boot(store, { routes });
    const { body } = await user.post('memos', '{"text":"a\\u0000b","labels":["ok","\\ud83d"]}');
    expect(body.errors).toMatchObject([
      { pointer: '#/text', detail: expect.stringContaining('NUL') },
      { pointer: '#/labels/1', detail: expect.stringContaining('surrogate') },
    ]);
  });
});

test.each([
  ['cut short', '{"text":', {}, 'request.malformed', /not valid JSON/],
  [
    'with a repeated member',
    '{"text":"a","te\\u0078t":"b"}',
    {},
    'request.malformed',
    /repeated at position 12/,
  ],
  [
    'in an undeclared code page',
    Buffer.from(json, 'latin1'),
    {},
    'request.malformed',
    /not valid utf-8/,
  ],
  [
    'that is not the ASCII it claims',
    json,
    typed('application/json; charset=us-ascii'),
    'request.malformed',
    /not valid us-ascii/,
  ],
  [
    'in UTF-16 with no mark',
    Buffer.from('{"text":"a"}', 'utf16le'),
    {},
    'request.malformed',
    /byte-order mark/,
  ],
  [
    'in an unknown charset',
    json,
    typed('application/json; charset=nonsense'),
    'request.unsupported_media_type',
    /charset/,
  ],
  [
    'sent as a form',
    json,
    typed('application/x-www-form-urlencoded'),
    'request.unsupported_media_type',
    /Content-Type: application\/json/,
  ],
  [
    'with no type',
    Buffer.from(json),
    typed(undefined),
    'request.unsupported_media_type',
    /Content-Type: application\/json/,
  ],
  [
    'that is compressed',
    json,
    { 'content-encoding': 'gzip' },
    'request.unsupported_media_type',
    /uncompressed/,
  ],
  ['over 1 MiB', json.padEnd(2 ** 20), {}, 'request.too_large', /1 MiB/],
  ['33 levels deep', nested(33), {}, 'request.too_large', /32 levels/],
])('a body %s is refused', async (_, body, headers, code, detail) => {
  const { user } = await boot('memory', { routes });
  expect((await user.post('memos', body, headers)).body).toMatchObject({
    code,
    detail: expect.stringMatching(detail),
  });
});

test('a body at the limits is accepted', async () => {
  const { user } = await boot('memory', { routes });
  for (const body of [json.padEnd(2 ** 20 - 1), nested(32)])
    expect((await user.post('memos', body)).status).toBe(201);
});

test('a chunked body is read, up to the limit', async () => {
  const api = await boot('memory', { routes });
  const head = `POST /api/v1/memos HTTP/1.1\r\nHost: a\r\nConnection: close\r\nAuthorization: Bearer ${api.user.token}\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n`;
  const chunk = (text) => `${Buffer.byteLength(text).toString(16)}\r\n${text}\r\n`;
  const send = (padding) =>
    sendRaw(api.port, head, chunk(json), chunk(' '.repeat(padding)), chunk(''));
  expect((await send(10)).status).toBe(201);
  expect((await send(2 ** 20)).body.code).toBe('request.too_large');
  expect(await keptMemos(api)).toEqual(['café']);
});

test.each([
  [undefined, '#/text'],
  ['null', '#'],
  ['[]', '#'],
])('the body %s is not taken for an empty object', async (body, pointer) => {
  const { user } = await boot('memory', { routes });
  expect(placesOf(await user.post('memos', body))).toEqual([pointer]);
});

test('every fault of a request is listed at once', async () => {
  const { user } = await boot('memory', { routes });
  const response = await user.post(
    'memos?dryRun=maybe&dryrun',
    { text: ' ', at: '2027-03-04', warn: 'loud', fail: 1 },
    { 'if-match': '3', 'idempotency-key': 'a b' },
  );
  expect(placesOf(response).sort()).toEqual([
    '#/at',
    '#/fail',
    '#/text',
    '#/warn',
    'Idempotency-Key',
    'If-Match',
    'dryRun',
    'dryrun',
  ]);
});

test('an unknown member or read parameter is a warning that names the nearest known one', async () => {
  const { admin } = await boot('memory', { routes });
  expect(
    (await admin.post('memos', '{"text":"a","lables":[],"__proto__":{}}')).body.warnings,
  ).toMatchObject([
    { code: 'request.unknown_field', pointer: '#/lables', meta: { nearest: 'labels' } },
    { code: 'request.unknown_field', pointer: '#/__proto__' },
  ]);
  expect((await admin.get('failed-jobs?limt=1&cursor=')).body.warnings).toMatchObject([
    { parameter: 'limt', meta: { nearest: 'limit' } },
  ]);
});

test('a body where none belongs is a warning, and so is a stray member of a token request', async () => {
  const { admin } = await boot('memory');
  const ignored = await admin.post('failed-jobs/019b4a6e-7c00-7000-8000-000000000042/retry', {
    dryRun: true,
  });
  expect(ignored.body.warnings).toMatchObject([{ code: 'request.unknown_field', pointer: '#' }]);
  expect(codesOf(await admin.post('/dev/tokens', { sub: 'a', role: [] }))).toEqual([
    'request.unknown_field',
  ]);
});

test('at most 100 errors and 100 warnings are sent, and the response says so', async () => {
  const { user } = await boot('memory', { routes });
  const strays = Object.fromEntries(times(150, (index) => [`stray${index}`, 1]));
  const response = await user.post('memos', { text: 'a', labels: times(150, () => ''), ...strays });
  expect(response.body.errors).toHaveLength(100);
  expect(response.body.detail).toMatch(/150 inputs.*more were left out/);
  expect(codesOf(response)).toEqual([
    ...times(99, () => 'request.unknown_field'),
    'request.warnings_omitted',
  ]);
});

test.each(['limit=0', 'limit=1.5', 'limit=1&limit=2', 'limit=%FF', 'cursor=abc', 'cursor=e30'])(
  '?%s is refused',
  async (query) => {
    const { admin } = await boot('memory');
    expect(placesOf(await admin.get(`failed-jobs?${query}`))).toEqual([query.split('=')[0]]);
  },
);
