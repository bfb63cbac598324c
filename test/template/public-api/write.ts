import { writeFileSync } from 'node:fs';
import { refuse } from '../../../scripts/shell.ts';
import { allBreaks } from './breaks.ts';
import { describePublicApi, SNAPSHOT } from './snapshot.ts';

const breaks = allBreaks();
if (breaks.length > 0)
  refuse(
    [`These changes break a team's code, so ${SNAPSHOT} was not written:`, ...breaks].join('\n  '),
  );
writeFileSync(SNAPSHOT, describePublicApi());
console.log(`Wrote ${SNAPSHOT}.`);
