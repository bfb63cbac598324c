import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { succeed } from '../../../src/domain/shared/index.ts';
import { boot } from '../../support/boot.ts';
import { fileRoutes as routes, stream } from '../../support/files.ts';

const wholeFile = endpoint({
  ...routes.at(-1).operation,
  id: 'getWholeFile',
  path: '/whole',
  query: undefined,
  input: () => undefined,
  useCase: () => succeed('Größe'),
});

async function bootLines() {
  Object.assign(stream, { made: 0, ended: 0 });
  return boot('memory', { routes });
}

test('a streamed answer is a whole attachment, with its warnings in a header', async () => {
  const { user } = await bootLines();
  const { text, headers } = await user.get('lines?total=3000');
  expect(text.trim().split(/\s+/)).toEqual(
    Array.from({ length: 3000 }, (_, index) => String(index + 1)),
  );
  expect(headers).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="lines 1_2.csv"',
  });
  expect((await user.get('lines?total=1&stray=1')).headers.warning).toMatch(
    /request.no_change.*request.unknown_field/,
  );
});

test('a failure is a problem before the first piece, and a cut connection after it', async () => {
  const { user, logs } = await bootLines();
  expect((await user.get('lines?total=5&failAt=1')).body.code).toBe('service.unexpected');
  for (const failAt of [2, 3000])
    await expect(user.get(`lines?total=5000&failAt=${failAt}`)).rejects.toThrow(TypeError);
  expect(logs.filter(({ msg }) => /cut short/.test(msg))).toMatchObject([
    { correlationId: expect.any(String), err: { message: 'The store is gone' } },
    {},
  ]);
});

test('nothing is made for a caller who has left, or who asked for the headers alone', async () => {
  const { user, url } = await bootLines();
  expect((await user.send('HEAD', 'lines?total=9')).status).toBe(200);
  await expect.poll(() => stream).toEqual({ made: 1, ended: 1 });

  const response = await fetch(`${url}/api/v1/lines?total=1000000`, {
    headers: { authorization: `Bearer ${user.token}` },
  });
  await response.body.cancel();
  await expect.poll(() => stream.ended).toBe(2);
  expect(stream.made).toBeLessThan(100_000);
});

test('HEAD gives the length that GET does, for a file, JSON, a problem and an asset', async () => {
  const { user } = await boot('memory', { routes: [...routes, wholeFile] });
  for (const path of ['whole', 'me', 'nowhere', '/docs', '/openapi/v1.json']) {
    const [head, get] = [await user.send('HEAD', path), await user.get(path)];
    expect(Number(get.headers['content-length'])).toBeGreaterThan(0);
    expect([path, head.headers['content-length']]).toEqual([path, get.headers['content-length']]);
  }
});
