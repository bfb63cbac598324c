import { shrink } from '../stores-agree/shrink.ts';
import { openCoverage } from './coverage.ts';
import { differences, leavesOf } from './noise.ts';
import { pairsFor, rolesToTry } from './parties.ts';
import { scriptOf } from './script.ts';
import { openService } from './service.ts';
import { playSideBySide } from './side-by-side.ts';

const MAX_LINES = 6;

const cureFor = (
  by,
) => `The usual cure is to put the ${by} into each query and each unique constraint, and to look up
every id that a request refers to with it. Answer for a stranger's row as for one that is missing.`;

const withoutDigits = (text) => text?.replace(/\d+/g, '0');

const foundItsRow = ({ answer }) => ![400, 404].includes(answer.status);

function openJudge({ database, atStart, play, own, ignore }) {
  const isIgnored = ({ code }) => ignore.includes(code);

  function leavesIn({ answer: { status, body, headers } }) {
    const warnings = body.warnings?.filter((one) => !isIgnored(one));
    // A warning can turn a 204 into a 200, and adds a header. The body says the same.
    const told = {
      status: status === 204 ? 200 : status,
      headers: { location: headers.location, etag: headers.etag, warning: headers.warning },
    };
    const content =
      typeof body === 'string'
        ? body || undefined
        : { ...body, warnings: warnings?.length ? warnings : undefined };
    return leavesOf({ ...told, body: content }).filter(
      ([path, value]) =>
        value !== undefined && !path.split('.').some((name) => ignore.includes(name)),
    );
  }

  async function replay(steps) {
    await database.restore(atStart);
    const played = [];
    for (const step of steps) played.push(await play(step));
    return played;
  }

  /** The first of the party's steps that was answered differently in the two runs, noise aside. */
  function firstDifference(party, together, [alone, ...again]) {
    for (const [at, step] of alone.entries()) {
      if (step.party !== party || !own.some(({ id }) => id === step.operation.id)) continue;
      const noise = again.flatMap((run) => differences(leavesIn(step), leavesIn(run[at])));
      // A text with a counted number in it is still compared, all but its digits.
      const isNoise = ([path, one, other]) =>
        noise.some(
          ([noisy, a, b]) =>
            noisy === path &&
            (withoutDigits(a) !== withoutDigits(b) || withoutDigits(one) === withoutDigits(other)),
        );
      const beside = together.find(({ number }) => number === step.number);
      const found = differences(leavesIn(beside), leavesIn(step)).filter((one) => !isNoise(one));
      if (found.length > 0) return { ...beside, differences: found };
    }
  }

  /** Gives the steps up to the first answer that the party would not have got alone. */
  async function judge(played, party) {
    // A refusal that may depend on others has changed nothing, so it can be left out.
    let together = played.filter(({ answer }) => !isIgnored(answer.body));
    const mine = together.filter((step) => (step.party ?? party) === party);
    const alone = [await replay(mine)];
    let found = firstDifference(party, together, alone);
    for (let repeats = 0; found && repeats < 2; repeats++) {
      // The first run saw the numbers that its requests were made from, and no later run can.
      if (repeats === 1) together = await replay(together);
      alone.push(await replay(mine));
      found = firstDifference(party, together, alone);
    }
    return (
      found && [
        ...together.slice(
          0,
          together.findIndex(({ number }) => number === found.number),
        ),
        found,
      ]
    );
  }

  return { judge, replay };
}

function leakReport(steps, by) {
  const { party, differences: found } = steps.at(-1);
  const other = steps.find((step) => step.party && step.party !== party).party;
  const show = (text) => text?.slice(0, 120) ?? 'nothing';
  const lines = found.some(([path]) => path === 'status')
    ? found.filter(([path]) => /^(status|body\.code)$/.test(path))
    : found;
  return [
    `The last answer to ${party.label} depends on what ${other.label} has done.`,
    '',
    scriptOf(steps),
    '',
    ...lines
      .slice(0, MAX_LINES)
      .map(
        ([path, beside, alone]) =>
          `${path}: ${show(beside)}, but ${show(alone)} without ${other.label}`,
      ),
    '',
    cureFor(by),
  ]
    .join('\n')
    .replace(/"\$\d+:\d+"/g, 'an id');
}

/** Gives the report of the first leak that it finds under `path`, or undefined. */
export async function findLeak(path, options = {}) {
  const { by, roles, callers } = options;
  if (!['user', 'tenant'].includes(by))
    throw new Error("Say who owns the rows: { by: 'user' } or { by: 'tenant' }");
  if (callers && callers.length !== 2)
    throw new Error('`callers` must be two who are strangers to each other');
  const service = await openService(path, options);
  const { own, all } = service;
  const coverage = openCoverage(
    own.filter(({ isPublic }) => !isPublic),
    foundItsRow,
  );
  const { judge, replay } = openJudge(service);

  for (const tried of roles || callers ? [roles] : rolesToTry(own, all, by)) {
    for (const pair of pairsFor(all, tried, options)) {
      const steps = await playSideBySide(service, pair, by);
      steps.forEach(coverage.note);
      if (!coverage.hasWritten()) continue;
      for (const party of pair.toReversed()) {
        const found = await judge(steps, party);
        if (found)
          return leakReport(
            await shrink(found, async (fewer) => judge(await replay(fewer), party)),
            by,
          );
      }
    }
    if (coverage.hasWritten()) break;
  }
  coverage.conclude(path);
}
