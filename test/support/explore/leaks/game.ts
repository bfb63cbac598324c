import { aliasesIn, sourceOf } from '../../stores-agree/aliases.ts';
import { withAliases, withValues } from '../../stores-agree/fields.ts';
import { requestTo } from '../../stores-agree/requests.ts';
import { openSeen } from '../../stores-agree/seen.ts';

export const isCursor = (alias) => alias.endsWith('cursor');
const hasCursor = ({ answer }) => aliasesIn(answer).some(isCursor);

/**
 * The steps of an owner and a stranger. Requests are planned for the owner, and the stranger's are
 * their twins. Each step has its `party`, unless it makes something that both may use by right.
 */
export function openGame(service, [owner, stranger]) {
  const { dice, fixed } = service;
  const seen = openSeen();
  const steps = [];
  /** For the number of a step of the owner's, that of its twin. */
  const twins = new Map();

  async function play(party, planned, caller = party) {
    const step = await service.play({ ...withValues(planned), party, caller });
    steps.push(step);
    if (party === owner) seen.learn(step);
    return step;
  }

  /** With the stranger's own ids, but for those in `kept`. */
  function mirrored(step, kept = []) {
    const swapped = aliasesIn(step.request).filter(
      (id) => !kept.includes(id) && twins.has(sourceOf(id)),
    );
    const twinOf = (id) => [id, id.replace(/\d+/, twins.get(sourceOf(id)))];
    return withAliases(step, new Map(swapped.map(twinOf)));
  }

  async function playTwin(step, planned = step, caller = stranger) {
    // A cursor is a position among ids, which differ from run to run. So each uses only their own.
    if (aliasesIn(planned.request).some((id) => isCursor(id) && !twins.has(sourceOf(id)))) return;
    const twin = await play(stranger, mirrored(planned), caller);
    if (twin.answer.status === step.answer.status && hasCursor(twin) === hasCursor(step))
      twins.set(step.number, twin.number);
    return twin;
  }

  const planFor = (operation) =>
    requestTo(operation, owner, { dice, seen, fixed, callers: [owner], examplePercent: 30 });

  return { owner, stranger, seen, steps, planFor, play, playTwin, mirrored };
}
