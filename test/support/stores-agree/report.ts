import { isDeepStrictEqual } from 'node:util';
import { ALIAS } from './aliases.ts';
import { differs } from './explore.ts';
import { START, targetOf } from './stores.ts';

const MAX_DIFFERENCES = 8;

const isObject = (value) => typeof value === 'object' && value !== null;
const show = (value) => JSON.stringify(value)?.slice(0, 300) ?? 'nothing';

function differences(memory, postgres, path) {
  if (isDeepStrictEqual(memory, postgres)) return [];
  if (!isObject(memory) || !isObject(postgres))
    return [`${path.join('.')}: memory has ${show(memory)}, Postgres has ${show(postgres)}`];
  // Of two different things, every member would differ.
  if (memory.id !== postgres.id) return differences(memory.id, postgres.id, [...path, 'id']);
  return Object.keys({ ...memory, ...postgres }).flatMap((name) =>
    differences(memory[name], postgres[name], [...path, name]),
  );
}

function lineFor({ caller, operation, request, at, postgres }, index) {
  const { headers, file, body } = request;
  return [
    `${index + 1}. ${caller.label}: ${operation.method} ${targetOf(request, String)}`,
    ...Object.entries(headers).map(([name, value]) => `[${name}: ${value}]`),
    ...[file, body].filter(Boolean).map(show),
    ...(at === START ? [] : [`at ${new Date(at).toISOString()}`]),
    `-> ${postgres.status}`,
  ].join(' ');
}

/** The steps, and what is wrong with the answers to the last one, for a person to read. */
export function report(steps) {
  const { memory, postgres } = steps.at(-1);
  const lineOf = (number) => steps.findIndex((step) => step.number === Number(number)) + 1;
  const listed = [
    ...steps.map(lineFor),
    '',
    ...differences(memory, postgres, []).slice(0, MAX_DIFFERENCES),
    ...(postgres.status === 500 ? [`The 500 says: ${postgres.body.detail}`] : []),
  ].join('\n');
  return [
    differs(steps.at(-1))
      ? 'The stores answer the last of these requests differently.'
      : 'Both stores answer the last of these requests with a 500.',
    'Statuses are those of Postgres. $2:1 is the first new id in the answer to request 2.',
    '',
    listed.replace(ALIAS, (_, number, part) => `$${lineOf(number)}:${part}`),
  ].join('\n');
}
