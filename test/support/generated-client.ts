import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { apiDocs } from '../../scripts/api-docs.ts';
import { scratchFolder } from './scratch.ts';

const generated = new Map();

/** A folder for the current test, with these files and a src/client generated from these routes. */
export async function folderWithClient(routes, files) {
  const folder = scratchFolder(files);
  for (const path of ['src/client', 'tsconfig.base.json', 'package.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  if (!generated.has(routes)) generated.set(routes, await apiDocs(routes));
  for (const [path, text] of Object.entries(generated.get(routes)))
    if (path.startsWith('src/')) writeFileSync(join(folder, path), text);
  return folder;
}
