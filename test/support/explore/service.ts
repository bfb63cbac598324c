import { isTemplates } from '../owners.ts';
import { hasAlias } from '../stores-agree/aliases.ts';
import { seed } from '../stores-agree/compare.ts';
import { diceFor } from '../stores-agree/dice.ts';
import { fieldsOf } from '../stores-agree/fields.ts';
import { operationsOf, withoutVersion } from '../stores-agree/operations.ts';
import { segmentsOf } from '../stores-agree/seen.ts';
import { openStore, START } from '../stores-agree/stores.ts';
import { namesAnId, pointsAt } from '../stores-agree/values.ts';
import { openDatabase } from './database.ts';

// The other options of a write are the platform's, and strict handling would turn on warnings.
const withPlainOptions = (operation) => ({
  ...operation,
  options: operation.options.filter((option) => option.startsWith('If')),
});

/** The operations of other features that make what `own` refers to, in the order to call them. */
function suppliersOf(own, all) {
  const others = all.filter((one) => !own.includes(one) && !isTemplates(one.id));
  const found = new Set();
  function supply(operation) {
    const names = fieldsOf(operation).map(({ path }) => path.findLast((name) => name !== 0));
    const ids = names.filter((name) => name !== 'id' && namesAnId(name));
    const serves = (one) =>
      (one.path !== operation.path && operation.path.startsWith(one.path.replace(/{\w+}$/, ''))) ||
      ids.some((name) => segmentsOf(one).some((segment) => pointsAt(name, segment)));
    // A name such as `fromId` does not say what it refers to.
    const isVague = ids.some((name) => !all.some((one) => pointsAt(name, segmentsOf(one)[0])));
    const makers = others.filter(({ method, writes }) => writes && /POST|PUT/.test(method));
    for (const maker of makers.filter((one) => isVague || serves(one))) {
      if (found.has(maker)) continue;
      found.add(maker);
      supply(maker);
    }
  }
  own.forEach(supply);
  return all.filter((one) => found.has(one));
}

/** Reads that show what was there at the start. */
export const listsOf = ({ all, atStart }) =>
  atStart.length === 0
    ? []
    : all
        .filter(
          ({ id, method, params }) =>
            !isTemplates(id) && method === 'GET' && params.required.length === 0,
        )
        .map((list) => ({ ...list, query: { ...list.query, properties: requiredIn(list.query) } }));

const requiredIn = ({ properties, required }) =>
  Object.fromEntries(required.map((name) => [name, properties[name]]));

/** The service on Postgres, with the operations under `path`, or a list of paths, as its `own`. */
export async function openService(path, { given, ignore = [], env, ports, routes, features }) {
  const all = operationsOf({ routes, features })
    .filter(({ id }) => !ignore.includes(id))
    // A later version serves the same operation again.
    .filter(({ id }, at, others) => others.findIndex((one) => one.id === id) === at)
    .map(withPlainOptions);
  const starts = [path].flat().map((one) => withoutVersion(one.replace(/^\/?/, '/')));
  const isUnder = (start, one) => withoutVersion(one.path).startsWith(start);
  const own = all.filter((one) => starts.some((start) => isUnder(start, one)));
  const empty = starts.find((start) => !own.some((one) => isUnder(start, one)));
  if (empty) throw new Error(`No endpoint's path begins with ${empty}`);

  const { api, aliases, send } = await openStore('postgres', { env, ports, routes, features });
  const fixed = await given?.(api);
  const database = await openDatabase(api.databaseUrl);
  let count = 0;

  /** An id that is counted or random in a form of its own needs an alias too. */
  function aliasOwnId({ status, body }, { number, request }) {
    const isOwn = status === 201 && body.id !== undefined && !hasAlias(String(body.id));
    if (!isOwn || Object.values({ ...request.body, ...request.params }).includes(body.id)) return;
    aliases.define(`$${number}:0`, body.id);
    body.id = `$${number}:0`;
  }

  /** Sends one request, runs its jobs, and gives the step with its `answer`, and whether it `stored`. */
  async function play(planned, { withRows } = {}) {
    const step = { at: START, ...planned, number: planned.number ?? ++count };
    const answer = aliases.comparable(await send(step), step.number);
    aliasOwnId(answer, step);
    if (!step.operation.writes) return { ...step, answer, stored: false };
    const first = await database.look({ withRows });
    const hasJobs = first.stored && first.queued.length > 0;
    if (hasJobs) await api.runDueJobs();
    const { rows } = hasJobs ? await database.look({ withRows }) : first;
    return { ...step, answer, stored: first.stored, rows };
  }

  return {
    all,
    own,
    suppliers: suppliersOf(own, all),
    dice: await diceFor(seed),
    fixed,
    ignore,
    database,
    atStart: (await database.look({ withRows: true })).rows,
    send,
    play,
  };
}
