import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { edit, npm } from '../shell.ts';

const templateOnly = [
  'test/template',
  'docs/upgrade-notes.md',
  'scripts/init/service-readme.md',
  'scripts/upgrade/steps',
  'LICENSE',
];

/** Makes the clone the team's own: its README, its licence, and none of the template's own checks. */
export function adopt(title: string): void {
  cpSync('scripts/init/service-readme.md', 'README.md');
  // The licence asks that its notice stays. Under the name LICENSE, it would cover the service.
  writeFileSync(
    'NOTICE',
    `Parts of this service come from a template, under the licence below.\nIt does not apply to the rest.\n\n${readFileSync('LICENSE', 'utf8')}`,
  );
  for (const path of templateOnly) rmSync(path, { recursive: true });
  npm('pkg', 'delete', 'config', 'scripts.test:template', 'scripts.public:api');
  npm('pkg', 'set', `description=The ${title} service`, 'license=UNLICENSED', 'files[]=NOTICE');
  npm('pkg', 'set', 'scripts.test=vitest run --project main');
  edit('.ci/run', (text) => text.replace(/^npm test$/m, 'npm run test:platform\nnpm test'));
  npm('pkg', 'set', 'private=true', '--json');
  // The first entry is the project's own.
  edit('package-lock.json', (text) => text.replace(/"license": ".*"/, '"license": "UNLICENSED"'));
}
