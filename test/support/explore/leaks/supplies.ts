import { freeFieldsOf, isOpen, varied } from '../../stores-agree/fields.ts';
import { makesSomething } from '../../stores-agree/operations.ts';
import { paramsAt } from '../../stores-agree/seen.ts';
import { listsOf } from '../service.ts';

// What a feature refers to is made by other features, before the game begins.

const adminOf = ({ label, claims }) => ({
  id: 'admin',
  label: `admin for ${label}`,
  roles: ['admin'],
  claims,
});

/** Whether a caller finds the thing at this place, at its own address or in its list. */
async function isVisible(place, caller, { all, play }) {
  for (const segments of [place, place.slice(0, -1)]) {
    const operation = all.find((one) => one.method === 'GET' && paramsAt(segments, one));
    if (!operation) continue;
    const request = {
      path: operation.path,
      params: paramsAt(segments, operation),
      query: {},
      headers: {},
    };
    const { status, body } = (await play({ operation, request, caller })).answer;
    if (status === 200 && JSON.stringify(body).includes(JSON.stringify(place.at(-1)))) return true;
  }
  return false;
}

export async function supply(service, game, by) {
  const { suppliers, dice } = service;
  const { owner, stranger, seen, steps, planFor, play, playTwin } = game;
  for (const list of listsOf(service)) await playTwin(await play(owner, planFor(list)));

  // A command such as "retire" may spoil all that there is, so the last things made are left as they are.
  const makers = suppliers.filter(makesSomething);
  for (const operation of [
    ...suppliers,
    ...suppliers,
    ...suppliers,
    ...(makers.length < suppliers.length ? [...makers, ...makers] : []),
  ]) {
    const planned = planFor(operation);
    let step = await play(owner, planned);
    const needsAdmin = step.answer.status === 403;
    if (needsAdmin) step = await play(owner, planned, adminOf(owner));
    const place = seen.places.at(-1)?.segments ?? [];

    if (!step.stored) steps.pop();
    else if ((needsAdmin && by === 'user') || (await isVisible(place, stranger, service)))
      delete step.party;
    else {
      // The other feature may hold its values unique across all callers.
      const other = varied(step, freeFieldsOf(step).filter(isOpen), dice);
      await playTwin(step, other, needsAdmin ? adminOf(stranger) : stranger);
    }
  }
}
