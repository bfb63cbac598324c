import { readdirSync, rmSync } from 'node:fs';
import { edit, npm } from '../shell.ts';

const paths = [
  'src/features/desk.ts',
  'web',
  'bench',
  'test/browser',
  'docs/performance.md',
  // With the name given and the sample gone, it has nothing left to do.
  'scripts/init',
  'dist',
  '.cache',
];
const scripts = ['prestart', 'predev', 'postbuild', 'build:web', 'test:browser', 'bench', 'init'];
const packages = [
  '@fastify/jwt',
  '@tanstack/react-query',
  '@types/react-dom',
  'axe-core',
  'csv-parse',
  'csv-stringify',
  'fastify',
  'mailparser',
  'nodemailer',
  'oidc-client-ts',
  'playwright-core',
  'smtp-server',
  'vite',
  'wouter',
];

export function removeSample(): void {
  const folders = ['src', 'test', 'docs', 'drizzle'].flatMap((root) =>
    readdirSync(root, { recursive: true, withFileTypes: true }).filter(
      ({ name }) => name === 'desk',
    ),
  );
  for (const path of [...paths, ...folders.map(({ parentPath }) => `${parentPath}/desk`)]) {
    rmSync(path, { recursive: true, force: true });
  }
  edit('src/features.ts', (text) =>
    text
      .replace(/^import .*\/desk[/.].*\n/gm, '')
      .replace(
        /(\.\.\.\w+Desk\(session\)|\.\.\.deskRoutes|'desk'|seedDesk|\bdesk\b(?=[,\]])),?/g,
        '',
      ),
  );
  npm('pkg', 'delete', ...scripts.map((name) => `scripts.${name}`));
  npm('uninstall', '--package-lock-only', '--ignore-scripts', '--prefer-offline', ...packages);
}
