import { differences, leavesOf } from '../noise.ts';

const withoutDigits = (text) => text?.replace(/\d+/g, '0');

export function openJudge({ database, atStart, play, own, ignore }) {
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
    if (!found) return undefined;
    const at = together.findIndex(({ number }) => number === found.number);
    return [...together.slice(0, at), found];
  }

  return { judge, replay };
}
