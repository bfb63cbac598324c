import { differences } from '../noise.ts';
import { scriptOf } from '../script.ts';

const MAX_LINES = 6;

const CURE = `The usual cure is \`serializable: true\` on the feature, with the check in the use case and not in
\`before\`. A constraint that is mapped to its error, or a row lock before the check, also serves.`;

const statusesOf = ({ answers }) =>
  answers
    .map(({ status, body }) => (status < 400 ? status : `${status} ${body.code}`))
    .join(' and ');

/** Rows that both endings have would only hide the others. */
function without(rows, others) {
  const left = others.map((row) => JSON.stringify(row));
  return rows.filter((row) => {
    const at = left.indexOf(JSON.stringify(row));
    return at < 0 || !left.splice(at, 1);
  });
}

function rowsAgainst(order, raced) {
  const [inTurn, atOnce] = [without(order.rows, raced.rows), without(raced.rows, order.rows)];
  const tableOf = (row) => row[0][0].split('.')[0];
  const count = ({ rows }, table) => rows.filter((row) => tableOf(row) === table).length;
  return [...new Set([...inTurn, ...atOnce].map(tableOf))].flatMap((table) => {
    if (count(order, table) !== count(raced, table))
      return `${table}: ${count(order, table)} in all, but ${count(raced, table)} after the race`;
    const leavesOf = (rows) => rows.filter((row) => tableOf(row) === table).flat();
    return differences(leavesOf(inTurn), leavesOf(atOnce)).map(
      ([path, one, other]) =>
        `${path}: a row has ${one?.slice(0, 80)}, but ${other?.slice(0, 80)} after the race`,
    );
  });
}

/** The last step has the `rival` that it raced with, and the referee's `verdict`. */
export function raceReport(steps) {
  const { verdict, rival, ...last } = steps.at(-1);
  const { ending, inOrder } = verdict;
  const [answer, rivals] = ending.answers;
  const linesFor = (title, order) => [
    `${title}: ${statusesOf(order)}`,
    ...rowsAgainst(order, ending)
      .slice(0, MAX_LINES)
      .map((line) => `  ${line}`),
  ];
  const statuses = inOrder[0].answers.map(({ status }) => status);
  const expectation = `expect(answers.map(({ status }) => status).sort()).toEqual([${statuses.sort().join(', ')}]);`;
  return [
    'Sent at once, the last two requests end as no order of them would.',
    '',
    scriptOf(
      [...steps.slice(0, -1), { ...last, answer, rival: { ...rival, answer: rivals } }],
      expectation,
    ),
    '',
    ...linesFor('One after the other', inOrder[0]),
    ...linesFor('The other way round', inOrder[1]),
    '',
    CURE,
  ].join('\n');
}
