import { aliasesIn } from '../../stores-agree/aliases.ts';
import { mayCall } from '../../stores-agree/callers.ts';
import { freeFieldsOf, varied, withValues } from '../../stores-agree/fields.ts';
import { makesSomething } from '../../stores-agree/operations.ts';
import { pageAfter } from '../../stores-agree/requests.ts';
import { succeeded } from '../coverage.ts';
import { isCursor, openGame } from './game.ts';
import { plainly, waysToRead } from './reads.ts';
import { supply } from './supplies.ts';

const MOST_TRIES = 12;
const MOST_LOOKS = 6;
const MOST_PAGES = 4;

/** An owner and a stranger do much the same, each with their own ids. The stranger also tries the owner's. */
export async function playSideBySide(service, pair, by) {
  const { own, dice, database, atStart } = service;
  const game = openGame(service, pair);
  const { owner, stranger, steps, planFor, play, playTwin, mirrored } = game;
  const usable = own.filter((one) => !one.isPublic && mayCall(owner, one));
  // Every GET counts as a read, so that its filters and pages are tried too.
  const isRead = ({ writes, method }) => !writes || method === 'GET';
  const reads = usable.filter(isRead);
  const makers = usable.filter((one) => makesSomething(one) && !isRead(one));

  const triesOf = (operation) =>
    steps.filter((step) => step.party === owner && step.operation === operation);
  const successesOf = (operation) => triesOf(operation).filter(succeeded).length;

  function needsMore(operation) {
    const [tries, successes] = [triesOf(operation), successesOf(operation)];
    const isForbidden =
      successes === 0 && tries.filter(({ answer }) => answer.status === 403).length >= 2;
    return successes < (isRead(operation) ? 2 : 5) && tries.length < MOST_TRIES && !isForbidden;
  }

  /** The owner looks at once, as their own next write might hide what the stranger has changed. */
  async function lookAt({ request }) {
    for (const planned of reads.slice(0, MOST_LOOKS).map(planFor)) {
      const shared = Object.keys(planned.request.params).filter((name) => name in request.params);
      await play(
        owner,
        withValues(
          plainly(planned),
          shared.map((name) => [['params', name], request.params[name]]),
        ),
      );
    }
  }

  /** With all of the owner's ids, and with each of them among the stranger's own. */
  async function trespass(planned) {
    const ids = aliasesIn(planned.request);
    if (ids.some(isCursor)) return;
    for (const kept of [...(ids.length > 1 ? [ids] : []), ...ids.slice(0, 3).map((id) => [id])])
      if ((await play(stranger, mirrored(planned, kept))).stored) await lookAt(planned);
  }

  async function playBoth(planned) {
    await trespass(planned);
    const step = await play(owner, planned);
    // After the first few writes the two must come to hold different data, or a mix-up would not show.
    const mayDiffer = !isRead(step.operation) && successesOf(step.operation) > 2;
    if (mayDiffer && dice.chance(20)) return step;
    const some = freeFieldsOf(step).filter(({ path }) => path[0] === 'body' && dice.chance(70));
    const twin = await playTwin(
      step,
      mayDiffer && dice.chance(60) ? varied(step, some, dice) : step,
    );
    if (twin?.stored && dice.chance(40)) await lookAt(planned);
    return step;
  }

  await database.restore(atStart);
  await supply(service, game, by);
  for (const operation of [...makers, ...makers, ...usable]) await playBoth(planFor(operation));
  for (let left = 20 + 4 * usable.length; left > 0 && usable.some(needsMore); left--)
    await playBoth(planFor(dice.pick(dice.chance(80) ? usable.filter(needsMore) : usable)));
  // Something must be left for the filters to find.
  for (const operation of [...makers, ...makers]) await playBoth(planFor(operation));

  for (const planned of reads.flatMap((operation) => waysToRead(operation, game))) {
    let step = await playBoth(planned);
    for (let pages = 1; pages < MOST_PAGES && step.answer.body.nextCursor; pages++)
      step = await playBoth(pageAfter(step));
  }
  // A query may drop its condition when there is no tenant to put in it.
  const outsider = { ...stranger, label: 'outsider', claims: { scope: stranger.claims.scope } };
  if (by === 'tenant')
    for (const read of reads) await play(stranger, plainly(planFor(read)), outsider);
  return steps;
}
