import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';

const SNAPSHOT = 'docs/api/openapi.v1.json';
const problemsOf = ({ components }, name) =>
  components.responses[name].content['application/problem+json'];
const listing = ({ paths }) => paths['/api/v1/notices'].get;

const breaks = {
  'api path removed': (api) => delete api.paths['/api/v1/me'],
  'removed the optional property': (api) => delete api.components.schemas.Warning.properties.active,
  'removed the request property': (api) =>
    delete api.components.schemas.NewNotice.properties.endsAt,
  'became required': (api) => api.components.schemas.NewNotice.required.push('endsAt'),
  AuthUnauthenticatedProblem: (api) =>
    problemsOf(api, 'AuthTokenExpiredOrAuthUnauthenticated').schema.oneOf.pop(),
  RequestLimitCappedWarning: (api) =>
    api.components.schemas.ListNoticesSuccess.allOf[1].properties.warnings.items.anyOf.shift(),
  // sample:start
  'assignee` response property': (api) =>
    api.components.schemas.Ticket.properties.assignee.oneOf.shift(),
  // sample:end
  'removed the non-success response': (api) => delete listing(api).responses[403],
};

test('a removed route, member or code, or a newly required input, is a break, and an addition is none', async () => {
  const clone = cloneProject();
  const original = clone.read(SNAPSHOT);
  function changeSnapshot(change) {
    const api = JSON.parse(original);
    change(api);
    clone.write(SNAPSHOT, JSON.stringify(api));
  }

  for (const [message, change] of Object.entries(breaks)) {
    changeSnapshot(change);
    await clone.refuses('openapi:breaking', ['HEAD'], message);
  }
  changeSnapshot((api) => {
    api.components.schemas.Notice.properties.author = { type: 'string' };
    const forbidden = problemsOf(api, 'AuthForbidden');
    forbidden.schema = {
      oneOf: [forbidden.schema, { $ref: '#/components/schemas/RouteNotFoundProblem' }],
    };
  });
  expect(await clone.script('openapi:breaking', 'HEAD')).toContain('Nothing breaks');
  await clone.refuses('openapi:breaking', ['no-such-ref'], /Check the ref/);

  changeSnapshot((api) => (api.paths['/api/v1/me'].get.deprecated = true));
  clone.commit();
  changeSnapshot(breaks['api path removed']);
  await clone.refuses('openapi:breaking', ['HEAD'], 'api path removed');
});
