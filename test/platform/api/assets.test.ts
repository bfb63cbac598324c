import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { file } from '../../../src/api/shared/content.ts';
import { boot } from '../../support/boot.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** As it is on the wire. `fetch` would unpack it. */
async function wire(url, headers) {
  const answer = await new Promise((resolve) => get(url, { headers }, resolve));
  return { status: answer.statusCode, ...answer.headers, body: await buffer(answer) };
}

test.for(['/openapi/v1.json', '/docs/swagger-ui-bundle.js', '/docs/swagger-ui.css'])(
  '%s is compressed for those who ask, and not sent twice',
  async (path) => {
    const { url } = await boot('memory', { env: { CORS_ORIGINS: 'https://app.example.com' } });
    const plain = await wire(url + path);
    const packed = await wire(url + path, { 'accept-encoding': 'br, GZIP;q=0.5' });
    expect(packed).toMatchObject({ 'content-encoding': 'gzip', vary: 'Origin, Accept-Encoding' });
    expect(gunzipSync(packed.body).equals(plain.body)).toBe(true);
    expect(packed.body.length).toBeLessThan(plain.body.length / 3);
    const refusing = await wire(url + path, { 'accept-encoding': 'gzip;q=0, *' });
    expect(refusing.body.equals(plain.body)).toBe(true);

    for (const tag of [plain.etag, `"other", ${plain.etag.slice(2)}`]) {
      const again = await wire(url + path, { 'if-none-match': tag });
      expect(again).toMatchObject({ status: 304, etag: plain.etag, body: Buffer.alloc(0) });
    }
    expect((await wire(url + path, { 'if-none-match': '"other"' })).status).toBe(200);
  },
);

test('a file that has changed is sent anew', async () => {
  const path = join(scratchFolder({ 'a.txt': 'first' }), 'a.txt');
  const route = { method: 'get', path: '/a', access: 'public', handle: () => file(path) };
  const { url } = await boot('memory', { routes: [route] });
  const { etag } = await wire(`${url}/a`);
  writeFileSync(path, 'the second');
  const { status, body } = await wire(`${url}/a`, { 'if-none-match': etag });
  expect([status, body.toString()]).toEqual([200, 'the second']);
});
