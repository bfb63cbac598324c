import { STORED_ID } from '../../stores-agree/aliases.ts';
import { differences, leavesOf } from '../noise.ts';

// Judges one race. An ending is the two statuses, the rows, and the names of the queued jobs.

/** Enough that noise with few values shows too. */
const REPEATS = 3;
const QUEUE = 'queued job';

/** A warning turns a 204 into a 200, and warnings are not compared. */
const statusOf = ({ status }) => (status === 204 ? 200 : status);

export function openReferee({ database, send, ignore }) {
  const noise = new Set();
  const isIgnored = (path) => ignore.some((name) => `${path}.`.startsWith(`${name}.`));

  async function endingOf(before, answers) {
    const after = await database.look({ withRows: true });
    const known = new Set(before.flatMap(({ text }) => text.match(STORED_ID) ?? []));
    const plain = (value) =>
      typeof value === 'string'
        ? value.replace(STORED_ID, (id) => (known.has(id) ? id : 'new'))
        : value;
    const rows = [
      ...after.rows,
      ...after.queued.map((name) => ({ table: QUEUE, fields: { name } })),
    ].map(({ table, fields }) => ({
      table,
      leaves: leavesOf(fields, [table.replace('public.', '')])
        .filter(([path]) => !isIgnored(path))
        .map(([path, value]) => [path, plain(value)]),
    }));
    return { answers, rows };
  }

  /** Undefined if one was refused before the other could commit, as that is an order of the two. */
  async function atOnce(before, pair) {
    await database.restore(before);
    const { answers, overlapped } = await database.overlap(pair.map((step) => () => send(step)));
    if (overlapped || answers.some(({ status }) => status >= 500)) return endingOf(before, answers);
  }

  async function inTurn(before, pair, first) {
    await database.restore(before);
    const answers = [];
    for (const at of [first, 1 - first]) answers[at] = await send(pair[at]);
    return endingOf(before, answers);
  }

  /** A table that only triggers write may be laid out by connection, as a count in shards is. */
  const comparedIn = ({ rows }) =>
    rows
      .filter(({ table }) => table === QUEUE || database.written.has(table))
      .map(({ leaves }) => leaves.filter(([path]) => !noise.has(path)))
      .filter((leaves) => leaves.length > 0);

  const textOf = (ending) =>
    [
      ending.answers.map(statusOf),
      ...comparedIn(ending)
        .map((row) => JSON.stringify(row))
        .sort(),
    ].join();
  const isAmong = (orders, ending) => orders.some((order) => textOf(order) === textOf(ending));

  /** Has the `ending` of a race and those `inOrder` if it ended as no order does. */
  async function judge(before, pair) {
    const raced = await atOnce(before, pair);
    if (!raced) return { overlapped: false };
    const orders = [];
    for (let run = 0; run < 2 * (1 + REPEATS); run++) {
      orders.push(await inTurn(before, pair, run % 2));
      if (run >= 2) {
        const [earlier, again] = [orders[run % 2], orders[run]].map((one) =>
          comparedIn(one).flat(),
        );
        for (const [path] of differences(earlier, again)) noise.add(path);
      }
      if (isAmong(orders, raced)) return { overlapped: true };
    }
    // The overlap is forced, so a real race shows again. A time limit on a busy machine does not.
    const again = await atOnce(before, pair);
    if (!again || isAmong(orders, again)) return { overlapped: true };
    const [ending, ...inOrder] = [again, orders[0], orders[1]].map((one) => ({
      answers: one.answers,
      rows: comparedIn(one),
    }));
    return { overlapped: true, ending, inOrder };
  }

  return { judge };
}
