import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { apiDocs } from '../../../scripts/api-docs.ts';
import { boot } from '../../support/boot.ts';
import { commandsIn } from '../../support/commands.ts';
import { fileRoutes as routes } from '../../support/files.ts';
import { scratchFolder } from '../../support/scratch.ts';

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
  const folder = scratchFolder({ 'src/client/usage.ts': program(url, user.token) });
  for (const path of ['src/client', 'tsconfig.base.json', 'package.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  for (const [path, text] of Object.entries(await apiDocs(routes)))
    if (path.startsWith('src/')) writeFileSync(join(folder, path), text);

  const { succeeds } = commandsIn(folder);
  await succeeds(process.execPath, resolve('node_modules/typescript/bin/tsc'), '-p', 'src/client');
  expect(JSON.parse(await succeeds(process.execPath, 'src/client/usage.ts'))).toEqual([
    { name: 'b', mediaType: 'text/plain', hex: '6869' },
    '6869',
    ['報告 "1".txt', 'text/plain', 'hi'],
    ['lines 1_2.csv', 1000, ['request.no_change']],
    'client.network',
  ]);
});
