import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { clientManifest, type Manifest } from './client-manifest.ts';
import { npm, refuse, runNode } from './shell.ts';

if (process.argv.length > 2) refuse('Usage: npm run pack:client');

const read = (path: string): string => readFileSync(path, 'utf8');
const service = JSON.parse(read('package.json')) as Manifest;

/** Gives the compiled code. It does not use `dist`, which may hold files of an older build. */
function compileInto(outDir: string): string {
  runNode(
    'node_modules/typescript/bin/tsc',
    '--project',
    'src/client',
    '--outDir',
    outDir,
    '--rootDir',
    'src/client',
    '--composite',
    'false',
    '--declaration',
  );
  return readdirSync(outDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => read(join(parentPath, name)))
    .join('\n');
}

/** Gives the path of the tarball. */
function packIn(folder: string): string {
  const code = compileInto(join(folder, 'dist/client'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify(clientManifest(service, code), null, 2),
  );
  for (const name of readdirSync('.').filter((name) => /^(LICEN[CS]E|NOTICE)/i.test(name)))
    copyFileSync(name, join(folder, name));
  const packed = npm('pack', folder, `--pack-destination=${folder}`, '--no-json').trim();

  // npm runs a script in the project's root, and INIT_CWD is where the user was. The file's name
  // differs from that of `npm pack`, so that neither overwrites the other.
  const ending = `${service.version}.tgz`;
  const target = resolve(process.env.INIT_CWD ?? '.', packed.replace(ending, `client-${ending}`));
  copyFileSync(join(folder, packed), target);
  return target;
}

const folder = mkdtempSync(join(tmpdir(), 'client-'));
try {
  console.log(packIn(folder));
} catch (thrown) {
  // The compiler prints its errors on stdout.
  const { stdout = '' } = thrown as { stdout?: string };
  console.error(`The client was not packed.\n${String(thrown)}\n${stdout}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
