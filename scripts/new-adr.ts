import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { edit, format, refuse } from './shell.ts';

const INDEX = 'docs/adr/README.md';
const HEADING = '## Later decisions';

const title = process.argv.slice(2).join(' ').replace(/\s+/g, ' ').trim();
const words = title
  .normalize('NFKD')
  .replace(/\p{M}/gu, '')
  .toLowerCase()
  .match(/[\p{L}\d]+/gu);
if (!words) refuse('Give the decision a title: npm run new:adr -- "Invoices are never deleted"');

// A service's own records start at 1001, so that the template's later ones never take their numbers.
const lowest = existsSync('.template.json') ? 1000 : 0;
const number =
  Math.max(lowest, ...readdirSync('docs/adr').map((name) => parseInt(name, 10) || 0)) + 1;
const name = `${String(number).padStart(4, '0')}-${words.join('-').slice(0, 60)}.md`;
const heading = `${number}. ${title.replace(/[\\`*_[\]<>]/g, '\\$&')}`;

writeFileSync(
  `docs/adr/${name}`,
  `# ${heading}

## Context

What forces a choice?

## Options

1. Each one that was weighed, with what speaks against it.

## Decision

Which, and why?

## Costs

- What gets worse?

## Decide again when

What would have to change?

## Enforced by

Which test or lint rule makes \`npm test\` or \`npm run lint\` fail when this is broken?
`,
);
edit(
  INDEX,
  (index) =>
    `${index}${index.includes(HEADING) ? '' : `\n${HEADING}\n\n`}- [${heading}](${name})\n`,
);
format([INDEX, `docs/adr/${name}`]);
console.log(`Started docs/adr/${name}, and listed it in ${INDEX}.`);
