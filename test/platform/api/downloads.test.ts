import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { fileRoutes as routes, stream } from '../../support/files.ts';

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
