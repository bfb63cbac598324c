import assert from 'node:assert/strict';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parseItem, parseList } from 'structured-headers';
import { withKnownCodesOnly } from '../../src/api/platform/docs/known-codes.ts';
import { openApiDocument } from '../../src/api/platform/docs/openapi.ts';
import { routesWith } from '../../src/platform/catalogue.ts';

/** The rules of the JSON Schema in appendix A of RFC 9457. */
const rfc9457 = {
  type: 'object',
  properties: {
    type: { type: 'string', format: 'uri-reference' },
    title: { type: 'string' },
    status: { type: 'integer', minimum: 100, maximum: 599 },
    detail: { type: 'string' },
    instance: { type: 'string', format: 'uri-reference' },
  },
};

const nameIn = ({ $ref }) => $ref.split('/').at(-1);

/**
 * The document leaves objects open, so that clients accept members added later. Here they are
 * closed, so that a member nobody declared fails the test.
 */
function closed(schema, schemas, isPart = false) {
  if (schema.$ref)
    return isPart ? closed(schemas[nameIn(schema)], schemas, true) : { $ref: nameIn(schema) };
  const close = (inner) => closed(inner, schemas);
  const { properties, items, allOf, anyOf, oneOf } = schema;
  return {
    ...schema,
    ...(properties && {
      properties: Object.fromEntries(
        Object.entries(properties).map(([name, inner]) => [name, close(inner)]),
      ),
    }),
    ...(items && { items: close(items) }),
    ...(anyOf && { anyOf: anyOf.map(close) }),
    ...(oneOf && { oneOf: oneOf.map(close) }),
    ...(allOf && { allOf: allOf.map((part) => closed(part, schemas, true)) }),
    ...((properties || allOf) && !isPart && { unevaluatedProperties: false }),
  };
}

function checkHeaders(method, { status, headers, body, text }) {
  assert.match(headers['x-correlation-id'], /^[!-~]{1,128}$/);
  if (status >= 400) assert.match(headers['content-type'], /^application\/problem\+(json|xml)$/);
  if (method !== 'HEAD') {
    const isFile = 'content-disposition' in headers;
    const hasWarnings = !isFile && (body ? 'warnings' in body : text.includes('<warnings>'));
    assert.equal('content-warning' in headers, hasWarnings, 'Content-Warning goes with warnings');
  }
  if (headers['content-warning']) {
    const [token, parameters] = parseItem(headers['content-warning']);
    assert.deepEqual([String(token), ...parameters.keys()], ['embedded-warning', 'type', 'date']);
  }
  for (const [name, count] of Object.entries({ ratelimit: 'r', 'ratelimit-policy': 'q' }))
    for (const [policy, parameters] of parseList(headers[name] ?? ''))
      assert.ok(
        typeof policy === 'string' &&
          Number.isInteger(parameters.get(count)) &&
          parameters.get(count) >= 0,
        `Each item of ${name} is a name in quotes with a count, such as "login";${count}=5`,
      );
}

function checkerFor(document) {
  const { schemas, responses } = document.components;
  const ajv = addFormats(
    new Ajv2020({ strict: false, inlineRefs: false, code: { optimize: false } }),
  );
  for (const [name, schema] of Object.entries(schemas))
    ajv.addSchema(closed(schema, schemas), name);

  const validators = new Map();
  function validate(schema, body, label) {
    if (!validators.has(schema))
      validators.set(schema, ajv.compile(schema === rfc9457 ? schema : closed(schema, schemas)));
    const isValid = validators.get(schema);
    if (!isValid(body))
      assert.fail(
        `${label} breaks its schema: ${ajv.errorsText(isValid.errors)}\n${JSON.stringify(body)}`,
      );
  }

  // No operation gives a 405, so that one code has no schema of its own.
  const notAllowed = {
    allOf: [
      { $ref: 'Problem' },
      { properties: { code: { const: 'route.method_not_allowed' }, warnings: {} } },
    ],
  };
  const anyProblem = {
    anyOf: [
      notAllowed,
      ...Object.keys(schemas)
        .filter((name) => /.Problem$/.test(name))
        .map((name) => ({ $ref: name })),
    ],
  };
  const paths = Object.entries(document.paths).map(([path, item]) => [
    new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}/?$`),
    item,
  ]);

  return function check(method, path, response) {
    const { status, headers, body } = response;
    const label = `${method} ${path} ${status}`;
    checkHeaders(method, response);
    if (status >= 400 && body) validate(rfc9457, body, label);

    const verb = method === 'HEAD' ? 'get' : method.toLowerCase();
    const operation = paths.find(([pattern, item]) => pattern.test(path) && item[verb])?.[1][verb];
    if (!operation) {
      assert.ok(
        status >= 400 || !path.startsWith('/api/') || method === 'OPTIONS',
        `${label} is not documented`,
      );
      if (status >= 400 && body) validate(anyProblem, body, label);
      return;
    }

    assert.ok(operation.responses[status], `${label} is not declared: ${response.text}`);
    const declared = operation.responses[status];
    const { content } = declared.$ref ? responses[nameIn(declared)] : declared;
    if (!content) return assert.equal(response.text, '');
    const media = content[headers['content-type'].split(';')[0]] ?? content['*/*'];
    assert.ok(media, `${label} has an undeclared media type`);
    if (body && media.schema.format !== 'binary') validate(media.schema, body, label);
    if (path.startsWith('/api/')) assert.equal(headers['cache-control'], 'no-store');
    return operation.operationId;
  };
}

const checkers = [];

/** A function that throws unless a response is one that the OpenAPI document allows. */
export function contractOf(routes, features) {
  let known = checkers.find((entry) => entry.routes === routes && entry.features === features);
  if (!known) {
    known = {
      routes,
      features,
      check: checkerFor(
        JSON.parse(withKnownCodesOnly(openApiDocument(routesWith({ routes, features })))),
      ),
    };
    checkers.push(known);
  }
  return known.check;
}
