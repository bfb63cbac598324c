import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import snapshot from '../../../docs/api/openapi.v1.json';
import { openApiDocument } from '../../../src/api/platform/docs/openapi.ts';
import { routesWith } from '../../../src/platform/catalogue.ts';
import { boot } from '../../support/boot.ts';
import { memoRoutes } from '../../support/memos.ts';

test('the service serves the snapshot, and a reference made of its own files', async () => {
  const { anonymous } = await boot('memory');
  expect((await anonymous.get('/openapi/v1.json')).body).toEqual(snapshot);

  const files = [
    ...(await anonymous.get('/docs')).text.matchAll(/(?:src|href)="(?!data:|\?)(.*?)"/g),
  ].map(([, path]) => path);
  expect(files).toHaveLength(3);
  for (const path of files) {
    expect(path).toMatch(/^\/docs\//);
    expect((await anonymous.get(path)).status).toBe(200);
  }
});

test('an operation lists only the statuses that it can give', () => {
  const statuses = (path) => Object.keys(snapshot.paths[path].get.responses).join(' ');
  expect(statuses('/api/v1/me')).toBe('200 400 401 429 431 500 503');
  expect(statuses('/api/v1/failed-jobs')).toBe('200 400 401 403 429 431 500 503');
});

test('the document has whole numbers, and states the limits', () => {
  const document = openApiDocument(routesWith({ routes: memoRoutes }));
  const { schemas, responses, parameters } = document.components;
  expect(schemas.AuthForbiddenProblem.allOf[1].properties.status).toEqual({
    type: 'integer',
    enum: [403],
  });
  for (const { headers } of Object.values(responses)) expect(headers).toHaveProperty('RateLimit');
  expect(parameters.IdempotencyKey.schema).toMatchObject({ minLength: 1, maxLength: 255 });
  expect(document.paths['/api/v1/memos'].post.requestBody.description).toContain('1 MiB');
});

/** The document of a service that also creates and answers with this. */
function documentWith(schema) {
  const { operation, ...route } = memoRoutes[0];
  const created = { ...operation, id: 'make-thing', success: { schema, creates: true } };
  return openApiDocument(routesWith({ routes: [{ ...route, operation: created }] }));
}

test("an operation's successes share one named schema, which takes no DTO's name", () => {
  const { paths, components } = documentWith(
    z.object({ a: z.int() }).meta({ id: 'MakeThingSuccess' }),
  );
  for (const { responses } of Object.values(paths).flatMap(Object.values)) {
    const [first, second = first] = [200, 201].map(
      (status) => responses[status]?.content?.['application/json']?.schema,
    );
    if (first) expect([Object.keys(first), second]).toEqual([['$ref'], first]);
  }
  expect(components.schemas.MakeThingSuccessBody.allOf[0].$ref).toMatch(/\/MakeThingSuccess$/);
  expect(components.schemas.MakeThingSuccess.properties).toHaveProperty('a');
});

test('what may be null is a oneOf, unless null would fit two of its options', () => {
  const owner = z.object({ name: z.string() }).meta({ id: 'Owner' });
  const stage = z.enum(['held', 'gone']).meta({ id: 'Stage' });
  const keeper = z.object({ name: z.string() }).openapi('Keeper');
  const shape = {
    first: owner,
    now: stage,
    owner: owner.nullable(),
    keeper,
    united: z.union([owner, z.null()]),
    extended: keeper.extend({ age: z.int() }).nullable(),
    stage: stage.nullable(),
    either: z.union([z.string(), owner]).nullable(),
    twice: z.union([z.string(), z.unknown()]).nullable(),
  };
  const { components } = documentWith(z.object(shape).meta({ id: 'Thing' }));
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const none = { type: 'null' };
  expect(components.schemas.Thing.properties).toEqual({
    first: to('Owner'),
    now: to('Stage'),
    owner: { oneOf: [to('Owner'), none] },
    keeper: to('Keeper'),
    united: { oneOf: [to('Owner'), none] },
    extended: {
      oneOf: [{ allOf: [to('Keeper'), expect.objectContaining({ type: 'object' })] }, none],
    },
    stage: { oneOf: [to('Stage'), none] },
    either: { oneOf: [{ anyOf: [{ type: 'string' }, to('Owner')] }, none] },
    twice: { anyOf: [{ type: 'string' }, {}, none] },
  });
});

test('the check on every response notices an undeclared member, warning, code or status', async () => {
  const { admin, user, check } = await boot('memory');
  const [success, warned, problem] = [
    await admin.get('me'),
    await admin.get('failed-jobs?limit=999'),
    await user.get('failed-jobs'),
  ];
  const checking = (path, response, changes) => () =>
    check('GET', `/api/v1/${path}`, { ...response, body: { ...response.body, ...changes } });

  expect(checking('me', success, { secret: 1 })).toThrow('unevaluated');
  expect(
    checking('me', warned, { items: undefined, nextCursor: undefined, ...success.body }),
  ).toThrow('breaks its schema');
  expect(checking('failed-jobs', problem, { meta: { role: 'admin', secret: 1 } })).toThrow(
    'unevaluated',
  );
  expect(checking('failed-jobs', problem, { code: 'auth.other' })).toThrow('breaks its schema');
  expect(checking('me', problem)).toThrow('is not declared');
});
