import * as fc from 'fast-check';
import { expect } from 'vitest';
import document from '../../docs/api/openapi.v1.json';
import { boot } from './boot.ts';

const resolve = (node) =>
  node.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, name) => parent[name], document)
    : node;

const operations = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
  })),
);

const awkward = [
  '',
  ' ',
  '\0',
  '\ud83d',
  '%',
  '\\',
  '1e999',
  '-1',
  '9'.repeat(30),
  '0001-01-01T00:00:00+14:00',
  '9999-12-31T23:59:59.999Z',
  'constructor',
  '\u{1D160}'.repeat(200),
];
const text = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary' }));
const json = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }));
const cursor = fc
  .oneof(json, fc.array(json, { maxLength: 3 }))
  .map((value) => Buffer.from(JSON.stringify(value)).toString('base64url'));
const encoded = text.map((value) => encodeURIComponent(value.toWellFormed()));
const urlText = fc.oneof(encoded, cursor, fc.constantFrom('%FF', '%ED%A0%BD', 'true'));
const headerText = fc.oneof(
  fc.string(),
  fc.constantFrom('"1"', '*', 'handling=strict', 'application/problem+xml', '"', 'é'),
);

const mostly = (usual, odd) => fc.oneof({ weight: 3, arbitrary: usual }, odd);
const someOf = (names, value) => fc.dictionary(fc.constantFrom(...names), value, { maxKeys: 2 });

/** Starts from the operation's own examples, so that many requests get past validation. */
function requestTo({ path, method, parameters, requestBody }, knownIds) {
  const named = (where) =>
    parameters
      .map(resolve)
      .filter((parameter) => parameter.in === where)
      .map(({ name }) => name);
  const media = requestBody?.content['application/json'];
  const nearly =
    media &&
    someOf([...Object.keys(resolve(media.schema).properties), '__proto__'], json).map((odd) => ({
      ...media.example,
      ...odd,
    }));
  const id = mostly(
    fc.constantFrom(...knownIds(path)),
    urlText.map((value) => `x${value}`),
  );
  return fc.record({
    method: fc.constant(method),
    path: fc.tuple(id, id).map((ids) => path.replace(/\{\w+\}/g, () => ids.pop())),
    query: fc.oneof(fc.constant({}), someOf([...named('query'), 'stray'], urlText)),
    headers: fc.oneof(
      fc.constant({}),
      someOf(
        [...named('header'), 'accept', 'content-type', 'traceparent', 'authorization'],
        headerText,
      ),
    ),
    body: media ? mostly(nearly, fc.oneof(json, fc.uint8Array())) : fc.constant(undefined),
  });
}

/** Sends arbitrary input to each operation whose id is chosen, and gives the statuses. */
export async function sendAnyInput(store, isChosen) {
  const { admin } = await boot(store, {
    env: { DEMO_DATA: 'true', RATE_LIMIT_PER_MINUTE: '0' },
    endpointLimits: false,
  });
  const ids = new Map();
  for (const { path } of operations.filter(
    ({ method, path }) => method === 'GET' && !path.includes('{'),
  )) {
    ids.set(
      path,
      ((await admin.get(path)).body?.items ?? []).flatMap(({ id }) => id ?? []),
    );
  }
  const knownIds = (path) => [
    ...(ids.get(path.split('/{')[0]) ?? []),
    '019b4a6e-7c00-7000-8000-000000000042',
  ];

  const statuses = [];
  for (const operation of operations.filter(({ operationId }) => isChosen(operationId))) {
    const property = fc.asyncProperty(
      requestTo(operation, knownIds),
      async ({ method, path, query, headers, body }) => {
        const search = Object.entries(query)
          .map((pair) => pair.join('='))
          .join('&');
        const response = await admin.send(method, `${path}?${search}`, body, headers);
        statuses.push(response.status);
        expect(response.status, response.text).toBeLessThan(500);
      },
    );
    await fc.assert(property, { seed: 9457, numRuns: 40 });
  }
  expect((await admin.get('/health/ready')).status, 'ready afterwards').toBe(200);
  return statuses;
}
