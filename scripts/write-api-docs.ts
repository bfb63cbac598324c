import { writeFileSync } from 'node:fs';
import { apiDocs } from './api-docs.ts';

for (const [path, text] of Object.entries(await apiDocs())) {
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}
