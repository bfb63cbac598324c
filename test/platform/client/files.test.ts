import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { commandsIn } from '../../support/commands.ts';
import { fileRoutes as routes } from '../../support/files.ts';
import { folderWithClient } from '../../support/generated-client.ts';

const program = (baseUrl, token) => `
  import { createClient } from './index.ts';
  const client = createClient({ baseUrl: '${baseUrl}', token: '${token}' });
  const file = new File(['hi'], '報告 "1".txt', { type: 'text/plain' });

  const uploaded = (await client.uploadFile({ body: { file, rename: 'b' }, strict: true }))._unsafeUnwrap();
  const raw = await client.receiveImage({ body: new Blob(['hi'], { type: 'image/png' }), headers: { 'X-Name': 'c' } });
  const echoed = (await client.echoFile({ body: { file } }))._unsafeUnwrap().data;
  const lines = (await client.streamLines({ query: { total: 1 } }))._unsafeUnwrap();
  const cut = await client.streamLines({ query: { total: 5, failAt: 3 } });
  console.log(JSON.stringify([
    uploaded.data,
    raw._unsafeUnwrap().data.hex,
    [echoed.name, echoed.type, await echoed.text()],
    [lines.data.name, lines.data.size, lines.warnings.map(({ code }) => code)],
    cut._unsafeUnwrapErr().code,
  ]));

  export function misuse() {
    // @ts-expect-error The file is required.
    client.uploadFile({ body: { rename: 'b' } });
    // @ts-expect-error The header is required.
    client.receiveImage({ body: 'hi' });
    // @ts-expect-error This operation takes no headers.
    client.streamLines({ query: { total: 1 }, headers: {} });
  }`;

test('a generated client sends files, raw bodies and headers, and gets downloads as Files', async () => {
  const { url, user } = await boot('memory', { routes });
  const folder = await folderWithClient(routes, {
    'src/client/usage.ts': program(url, user.token),
  });

  const { succeeds } = commandsIn(folder);
  await succeeds(
    process.execPath,
    resolve('node_modules/@typescript/native/bin/tsc'),
    '-p',
    'src/client',
  );
  expect(JSON.parse(await succeeds(process.execPath, 'src/client/usage.ts'))).toEqual([
    { name: 'b', mediaType: 'text/plain', hex: '6869' },
    '6869',
    ['報告 "1".txt', 'text/plain', 'hi'],
    ['lines 1_2.csv', 1000, ['request.no_change']],
    'client.network',
  ]);
});
