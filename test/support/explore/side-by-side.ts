import { aliasesIn, hasAlias, sourceOf } from '../stores-agree/aliases.ts';
import { mayCall } from '../stores-agree/callers.ts';
import { freeFieldsOf, isOpen, varied, withAliases, withValues } from '../stores-agree/fields.ts';
import { pageAfter, requestTo } from '../stores-agree/requests.ts';
import { openSeen, parameterIn, segmentsOf } from '../stores-agree/seen.ts';
import { succeeded } from './coverage.ts';
import { adminOf } from './parties.ts';
import { listsOf } from './service.ts';

// An owner and a stranger do much the same, each with their own ids, and the stranger also tries the
// owner's. Each step has its `party`, unless it makes something that both may use by right.

const isCursor = (alias) => alias.endsWith('cursor');

export async function playSideBySide(service, [owner, stranger], by) {
  const { all, own, suppliers, dice, fixed, database, atStart } = service;
  const usable = own.filter((one) => !one.isPublic && mayCall(owner, one));
  const reads = usable.filter(({ writes }) => !writes);
  const makers = usable.filter(
    ({ writes, method, params }) => writes && (method === 'PUT' || params.required.length === 0),
  );
  const seen = openSeen();
  const steps = [];
  /** For a step of the owner's, the number of the stranger's like it. */
  const twins = new Map();
  const successes = [];
  const countOf = (operation) => successes.filter((one) => one === operation).length;
  const planFor = (operation) =>
    requestTo(operation, owner, { dice, seen, fixed, callers: [owner], examplePercent: 30 });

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
    return withAliases(
      step,
      new Map(swapped.map((id) => [id, id.replace(/\d+/, twins.get(sourceOf(id)))])),
    );
  }

  async function playTwin(step, planned = step, caller = stranger) {
    // A cursor is a position among ids, which differ from run to run.
    if (aliasesIn(planned.request).some((id) => isCursor(id) && !twins.has(sourceOf(id)))) return;
    const twin = await play(stranger, mirrored(planned), caller);
    const isAlike =
      aliasesIn(twin.answer).filter(isCursor).length ===
      aliasesIn(step.answer).filter(isCursor).length;
    if (twin.answer.status === step.answer.status && isAlike) twins.set(step.number, twin.number);
  }

  /** Whether the stranger finds what a step has made, at its own address or in its list. */
  async function isVisible(step) {
    const place = seen.places.at(-1)?.segments ?? [];
    for (const segments of [place, place.slice(0, -1)]) {
      const fits = (parts) =>
        parts.length === segments.length &&
        parts.every((part, at) => parameterIn(part) || part === segments[at]);
      const operation = all.find((one) => one.method === 'GET' && fits(segmentsOf(one)));
      if (!operation) continue;
      const params = Object.fromEntries(
        segmentsOf(operation).map((part, at) => [parameterIn(part), segments[at]]),
      );
      const request = { path: operation.path, params, query: {}, headers: {} };
      const { answer } = await service.play({ operation, request, caller: stranger });
      if (
        answer.status === 200 &&
        JSON.stringify(answer.body).includes(JSON.stringify(place.at(-1)))
      )
        return true;
    }
    return by === 'user' && step.caller !== owner;
  }

  async function supply(operation) {
    const planned = planFor(operation);
    let step = await play(owner, planned);
    if (step.answer.status === 403) step = await play(owner, planned, adminOf(owner));
    if (!step.stored) return void steps.pop();
    if (await isVisible(step)) return void delete step.party;
    // The other feature may hold its values unique across all callers.
    const other = varied(step, freeFieldsOf(step).filter(isOpen), dice);
    await playTwin(step, other, step.caller === owner ? stranger : adminOf(stranger));
  }

  async function playBoth(planned) {
    const ids = aliasesIn(planned.request).filter((id) => !isCursor(id));
    const isPaged = ids.length < aliasesIn(planned.request).length;
    const tries =
      ids.length > 1 ? [ids, ...ids.slice(0, 3).map((id) => [id])] : ids.map((id) => [id]);
    for (const kept of isPaged ? [] : tries) {
      // The owner looks at once, as their own write might hide what the stranger has changed.
      if ((await play(stranger, mirrored(planned, kept))).stored) await look(planned);
    }
    const step = await play(owner, planned);
    if (succeeded(step)) successes.push(step.operation);
    // After the first few, the two must come to hold different data, or a mix-up would not show.
    const mayDiffer = step.operation.writes && countOf(step.operation) > 2;
    if (mayDiffer && dice.chance(20)) return step;
    const changes = freeFieldsOf(step).filter(({ path }) => path[0] === 'body' && dice.chance(70));
    await playTwin(step, mayDiffer && dice.chance(60) ? varied(step, changes, dice) : step);
    if (steps.at(-1).stored && dice.chance(40)) await look(planned);
    return step;
  }

  async function look({ request }) {
    for (const operation of reads.slice(0, 6)) {
      const planned = planFor(operation);
      const params = Object.entries(planned.request.params).map(([name, value]) => [
        name,
        request.params[name] ?? value,
      ]);
      await play(owner, withValues(plainly(planned), [[['params'], Object.fromEntries(params)]]));
    }
  }

  /** A read with no filter but those that it must have, and one more if given. */
  function plainly(planned, name, value) {
    const { required } = planned.operation.query;
    const query = Object.entries(planned.request.query).filter(([one]) => required.includes(one));
    return withValues(planned, [
      [['query'], Object.fromEntries(name ? [...query, [name, value]] : query)],
    ]);
  }

  /** What the latest writes gave the field of this name. A search gets the texts of any field. */
  function lastWritten(name, { type, format }) {
    const bodies = seen.writes.map(({ request }) => ({ ...request.body }));
    const named = bodies.flatMap((body) => body[name] ?? []);
    const texts = bodies
      .flatMap(Object.values)
      .filter((value) => typeof value === 'string' && !hasAlias(value));
    return (named.length === 0 && type === 'string' && !format ? texts : named).slice(-3);
  }

  /** A filter or a later page is often a query of its own. */
  async function readInEveryWay(operation) {
    const planWith = (name) =>
      planFor({
        ...operation,
        query: { ...operation.query, required: [...operation.query.required, name] },
      });
    const names = Object.keys(operation.query.properties).filter((name) => name !== 'cursor');
    const plans = names.flatMap((name) => {
      const drawn = [1, 2].map(() => planWith(name).request.query[name]);
      const schema = operation.query.properties[name];
      const values = schema.enum?.slice(0, 6) ?? [...drawn, ...lastWritten(name, schema)];
      return [...new Set(values)].map((value) => plainly(planFor(operation), name, value));
    });
    for (const planned of [plainly(planFor(operation)), ...plans]) {
      const step = await playBoth(planned);
      if (step.answer.body.nextCursor) await playBoth(pageAfter(step));
    }
  }

  await database.restore(atStart);
  for (const list of listsOf(service))
    await playTwin(await play(owner, planFor(list)), planFor(list));
  for (const operation of [...suppliers, ...suppliers, ...suppliers]) await supply(operation);
  if (usable.length === 0) return steps;

  for (const operation of [...makers, ...makers, ...usable]) await playBoth(planFor(operation));
  const triesOf = (operation) =>
    steps.filter((step) => step.party === owner && step.operation === operation);
  const isForbidden = (operation) =>
    triesOf(operation).some(({ answer }) => answer.status === 403) &&
    triesOf(operation).length >= 4;
  const wanting = () =>
    usable.filter(
      (one) =>
        countOf(one) < (one.writes ? 5 : 2) &&
        triesOf(one).length < 12 &&
        !(countOf(one) === 0 && isForbidden(one)),
    );
  for (let count = 0; wanting().length > 0 && count < 20 + 4 * usable.length; count++)
    await playBoth(planFor(dice.pick(dice.chance(80) ? wanting() : usable)));
  // Something must be left for the filters to find.
  for (const operation of makers) await playBoth(planFor(operation));
  for (const operation of reads) await readInEveryWay(operation);
  return steps;
}
