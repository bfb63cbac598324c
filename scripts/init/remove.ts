import { globSync, readFileSync, rmSync } from 'node:fs';
import { edit, npm } from '../shell.ts';
import type { Belongings } from './parts.ts';

export function removeFiles(leaving: readonly Belongings[]): void {
  for (const path of globSync(leaving.flatMap(({ paths }) => paths)))
    rmSync(path, { recursive: true, force: true });
}

/** An earlier release's src/features.ts names the desk in lists, and has no marks. */
export function unlistDesk(): void {
  edit('src/features.ts', (text) =>
    text
      .replace(/^import .*\/desk[/.].*\n/gm, '')
      .replace(
        /(\.\.\.\w+Desk\(session\)|\.\.\.deskRoutes|'desk'|seedDesk|\bdesk\b(?=[,\]])),?/g,
        '',
      ),
  );
}

/** A package stays while one of `files` imports it: another part may, or the team's own code. */
export function removeFromManifest(leaving: readonly Belongings[], files: readonly string[]): void {
  const code = files
    .filter((path) => /\.[jt]sx?$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const isImported = (name: string): boolean =>
    new RegExp(`from '${name.replace('@types/', '')}['/]`).test(code);

  const fields = leaving.flatMap((one) => one.fields);
  const unused = leaving.flatMap((one) => one.packages).filter((name) => !isImported(name));
  if (fields.length > 0) npm('pkg', 'delete', ...fields);
  if (unused.length > 0)
    npm('uninstall', '--package-lock-only', '--ignore-scripts', '--prefer-offline', ...unused);
}
