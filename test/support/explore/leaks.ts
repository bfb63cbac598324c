import { shrink } from '../stores-agree/shrink.ts';
import { openCoverage } from './coverage.ts';
import { openJudge } from './leaks/judge.ts';
import { pairsFor, rolesToTry } from './leaks/parties.ts';
import { leakReport } from './leaks/report.ts';
import { playSideBySide } from './leaks/side-by-side.ts';
import { openService } from './service.ts';

const foundItsRow = ({ answer }) => ![400, 404].includes(answer.status);

/** Gives the report of the first leak that it finds under `path`, or undefined. */
export async function findLeak(path, options = {}) {
  const { by, roles, callers } = options;
  if (!['user', 'tenant'].includes(by))
    throw new Error("Say who owns the rows: { by: 'user' } or { by: 'tenant' }");
  if (callers && callers.length !== 2)
    throw new Error('`callers` must be two who are strangers to each other');
  const service = await openService(path, options);
  const { own, all } = service;
  const closed = own.filter(({ isPublic }) => !isPublic);
  const coverage = openCoverage(closed, foundItsRow);
  const { judge, replay } = openJudge(service);

  for (const tried of roles || callers ? [roles] : rolesToTry(own, all, by)) {
    for (const pair of pairsFor(all, tried, options)) {
      const steps = await playSideBySide(service, pair, by);
      steps.forEach(coverage.note);
      if (!coverage.hasWritten()) continue;
      for (const party of pair.toReversed()) {
        const found = await judge(steps, party);
        const judgeAgain = async (fewer) => judge(await replay(fewer), party);
        if (found) return leakReport(await shrink(found, judgeAgain), by);
      }
    }
    if (coverage.hasWritten()) break;
  }
  coverage.conclude(path);
}
