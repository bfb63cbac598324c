import { asCaller, callersFor } from '../stores-agree/callers.ts';
import { shrink } from '../stores-agree/shrink.ts';
import { START } from '../stores-agree/stores.ts';
import { withClaims } from './callers.ts';
import { openCoverage } from './coverage.ts';
import { racesIn } from './races/candidates.ts';
import { openReferee } from './races/referee.ts';
import { raceReport } from './races/report.ts';
import { openTimeline } from './races/timeline.ts';
import { openService } from './service.ts';

/** One tenant is enough for a race. */
const usualCallers = (operations) =>
  callersFor(operations).filter(({ label }) => !['ann at globex', 'stranger'].includes(label));

/** Gives the report of the first race that it finds under `path`, or undefined. */
export async function findRace(path, options = {}) {
  const { claims, upTo = 25 } = options;
  const service = await openService(path, options);
  const callers = (options.callers?.map(asCaller) ?? usualCallers(service.all)).map((caller) =>
    withClaims(caller, claims),
  );
  const coverage = openCoverage(service.own.filter(({ writes }) => writes));
  const timeline = openTimeline(service, coverage.note);
  const start = timeline.mark();
  const { judge } = openReferee(service);

  /** Gives the steps of a race that has ended wrongly. */
  async function race(before, step, rival, bothWays) {
    const verdict = await judge(before.rows, [step, rival]);
    timeline.backTo(timeline.mark());
    if (verdict.ending) return [...before.steps, { ...step, number: 0, at: START, rival, verdict }];
    // The second to start is the one that reads too early.
    if (verdict.overlapped && bothWays) return race(before, rival, step);
  }

  async function replay(steps) {
    timeline.backTo(start);
    for (const step of steps.slice(0, -1)) await timeline.play(step);
    return race(timeline.mark(), steps.at(-1), steps.at(-1).rival);
  }

  if (service.own.some(({ writes }) => writes))
    for await (const [before, step, rival] of racesIn(service, timeline, { callers, upTo })) {
      const found = await race(before, step, rival, step.operation !== rival.operation);
      if (found) return raceReport(await shrink(found, replay));
    }
  coverage.conclude(path);
}
