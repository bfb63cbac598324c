import { mayCall } from './callers.ts';
import { parameterIn, paramsAt, segmentsOf } from './seen.ts';
import { timesFor } from './times.ts';
import { valueFor, words } from './values.ts';

/** Fills the path from the place of something that exists, as far as one is known. */
function placeFor(operation, { dice, seen }) {
  const parts = segmentsOf(operation);
  const ends = parts.flatMap((part, at) => (parameterIn(part) ? at + 1 : [])).reverse();
  // A PUT may also make something new.
  const percent = operation.method === 'PUT' && ends[0] === parts.length ? 50 : 92;
  for (const end of dice.chance(percent) ? ends : []) {
    const place = dice.recent(
      seen.places.filter(({ segments }) => paramsAt(segments, operation, end)),
    );
    if (place) return { ...place, params: paramsAt(place.segments, operation, end) };
  }
  return {};
}

function callerFor(operation, likely, { dice, callers }) {
  if (dice.chance(5)) return dice.pick(callers);
  const allowed = callers.filter((caller) => mayCall(caller, operation));
  if (allowed.includes(likely) && dice.chance(65)) return likely;
  // A use case may ask for a role that its route does not name.
  return (dice.chance(50) ? allowed[0] : dice.pick(allowed)) ?? callers[0];
}

/** A header holds only ASCII. */
const asHeader = (value) => String(value).replace(/[^!-~]/g, 'x');

function headersFor(operation, etag, context) {
  const { dice } = context;
  const sometimes = (option) => operation.options.includes(option) && dice.chance(8);
  const declared = Object.entries(valueFor(operation.headers, context));
  return {
    ...Object.fromEntries(declared.map(([name, value]) => [name, asHeader(value)])),
    ...(sometimes('Prefer') && { prefer: 'handling=strict' }),
    ...(sometimes('IdempotencyKey') && { 'idempotency-key': `key-${dice.between(1, 9)}` }),
    ...(sometimes('IfNoneMatch') && { 'if-none-match': '*' }),
    ...(sometimes('IfMatch') && { 'if-match': etag ?? `"${dice.between(1, 3)}"` }),
    ...(operation.rawType && {
      'content-type': operation.rawType.replace('*/', 'application/').replace('*', 'png'),
    }),
  };
}

function contentFor({ body, isUpload, rawType }, context) {
  const { dice } = context;
  if (rawType) return { body: words(dice) };
  if (!isUpload) return { body: body && valueFor(body, context) };
  const fields = Object.entries(valueFor(body, context)).filter(([name]) => name !== 'file');
  const [name, type] = dice.pick([
    ['a.txt', 'text/plain'],
    ['A.TXT', 'text/plain'],
    ['b.csv', 'text/csv'],
    ['c.png', 'image/png'],
    ['d.pdf', 'application/pdf'],
  ]);
  return { body: Object.fromEntries(fields), file: { name, type, content: words(dice) } };
}

/** A new request to an operation, and who sends it. */
export function requestTo(operation, lastCaller, known) {
  const { dice, examplePercent = 15 } = known;
  const context = { ...known, keepsToExamples: dice.chance(examplePercent), time: timesFor(dice) };
  const place = placeFor(operation, context);
  const isDry = operation.options.includes('DryRun') && dice.chance(5);
  return {
    operation,
    caller: callerFor(operation, place.caller ?? lastCaller, context),
    request: {
      path: operation.path,
      params: { ...valueFor(operation.params, context), ...place.params },
      query: { ...valueFor(operation.query, context), ...(isDry && { dryRun: true }) },
      headers: headersFor(operation, place.etag, context),
      ...contentFor(operation, context),
    },
  };
}

const pagingPlace = (operation) => (operation.body?.properties?.cursor ? 'body' : 'query');

/** The same request as an earlier one, for its next page. */
export function pageAfter({ operation, caller, request, answer }, changes) {
  const place = pagingPlace(operation);
  const paged = { ...request[place], cursor: answer.body.nextCursor, ...changes };
  return { operation, caller, request: { ...request, [place]: paged } };
}

/** As `pageAfter`, but in another order if the list has any. */
export function pageInAnotherSort(step, dice) {
  const { properties } = step.operation[pagingPlace(step.operation)];
  const name = dice.pick(Object.keys(properties).filter((one) => /sort|order|dir/i.test(one)));
  const sorts = properties[name]?.enum ?? [];
  return pageAfter(step, sorts.length > 0 && { [name]: dice.pick(sorts) });
}
