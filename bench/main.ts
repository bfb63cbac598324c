import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { refuse } from '../scripts/shell.ts';
import { compareDesk } from './compare.ts';
import { exportAll } from './export.ts';
import { compareGenerated, serializable, startGenerated } from './generated/compare.ts';
import { generatedPaging } from './generated/paging.ts';
import { memoryStore } from './memory-store.ts';
import { names, openRig, type Rig } from './rig.ts';
import { removeAgent } from './roster.ts';
import { scaleOut } from './scale-out.ts';
import { scale } from './scale.ts';
import { soak } from './soak.ts';
import { startUp } from './start-up.ts';
import type { Effort } from './turns.ts';

const parts: Record<string, (rig: Rig, effort: Effort) => Promise<void>> = {
  generated: compareGenerated,
  'generated-away': (rig, effort) => compareGenerated(rig, effort, 'away'),
  'generated-start': startGenerated,
  compare: compareDesk,
  away: (rig, effort) => compareDesk(rig, effort, 'away'),
  start: (rig, effort) => startUp(rig, effort, Object.fromEntries(names.map((one) => [one, one]))),
  memory: memoryStore,
  scale,
  export: exportAll,
  roster: removeAgent,
  'scale-out': scaleOut,
  soak,
  serializable,
  paging: generatedPaging,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    // Many short rounds, so that the servers of one round meet the machine in the same state.
    rounds: { type: 'string', default: '15' },
    seconds: { type: 'string', default: '0.6' },
  },
});
const effort = { rounds: Number(values.rounds), seconds: Number(values.seconds) };
const usual = ['generated', 'generated-away', 'generated-start', 'compare', 'away', 'start'];
const chosen = positionals.length > 0 ? positionals : usual;
if (
  !chosen.every((name) => name in parts) ||
  !(effort.rounds >= 1 && effort.rounds <= 50 && effort.seconds > 0 && effort.seconds <= 60)
) {
  refuse(
    `Usage: npm run bench -- [${Object.keys(parts).join(' ')}] [--rounds 1 to 50] [--seconds up to 60]`,
  );
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown make'}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
const rig = await openRig();
try {
  for (const name of chosen) await parts[name]?.(rig, effort);
} finally {
  await rig.close();
}
process.exit(0);
