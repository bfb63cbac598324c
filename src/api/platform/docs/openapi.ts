import { createRoute, OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import { versionMismatch } from '../../../domain/shared/errors.ts';
import { apiVersion, identity } from '../../shared/identity.ts';
import {
  documented,
  nameOf,
  takesWriteOptions,
  type AnyRoute,
  type DocumentedRoute,
} from '../../shared/route.ts';
import { whoMayCall } from './access.ts';
import { codeSchemas, pascalCase, refTo, type CodeSchemas } from './code-schemas.ts';
import { deprecationOf, describeDeprecation } from './deprecation.ts';
import { withNamedEnums } from './enums.ts';
import { requestParameters, responseHeaders } from './http-components.ts';
import { withNullInOneOf } from './nullables.ts';
import { registryOf } from './registry.ts';
import { requestOf } from './requests.ts';
import { problemExample, problemGroups, problemResponse, successResponses } from './responses.ts';
import { withNamedSuccesses } from './successes.ts';

function toRouteConfig(route: DocumentedRoute, schemas: CodeSchemas): RouteConfig {
  const { id, tag, summary, description, writes, errors, success, rateLimit } = route.operation;
  const { role, scope, alsoBy } = route.needs ?? {};
  const deprecated = deprecationOf(route);
  const scopes = scope ? [scope] : [];
  const shared = [
    ...(takesWriteOptions(route.operation, route.method) && route.honoursWriteOptions
      ? ['DryRun', 'Prefer', 'AcknowledgeWarnings', 'IdempotencyKey']
      : []),
    ...(errors?.includes(versionMismatch) ? ['IfMatch'] : []),
    ...(writes && route.method === 'put' && success.creates ? ['IfNoneMatch'] : []),
    'CorrelationId',
  ];
  return createRoute({
    method: route.method,
    path: route.path,
    operationId: id,
    tags: [tag.name],
    summary,
    description: [
      description,
      route.needs && `Needs ${whoMayCall(route)}.`,
      writes && route.method === 'get' && 'Each answer also causes a write. There is no dry run.',
      rateLimit &&
        `Each ${route.access ? 'address' : 'caller'} may call it ${rateLimit.perMinute} times a minute.`,
      deprecated && describeDeprecation(nameOf(route), deprecated),
    ]
      .filter(Boolean)
      .join('\n\n'),
    ...(deprecated && { deprecated: true }),
    security: route.access
      ? []
      : [{ bearer: scopes }, ...(alsoBy ? [{ [alsoBy.name]: scopes }] : [])],
    ...(role && { 'x-required-role': role }),
    ...(rateLimit && { 'x-rate-limit': { perMinute: rateLimit.perMinute } }),
    parameters: shared.map((name) => refTo('parameters', name)),
    request: requestOf(route),
    responses: {
      ...successResponses(route, schemas),
      ...Object.fromEntries(
        problemGroups(route).map(({ status, name }) => [status, refTo('responses', name)]),
      ),
    },
  });
}

/** Depends on nothing but its arguments, so that the committed snapshot can be compared with it. */
export function openApiDocument(
  routes: readonly AnyRoute[],
  serverUrl = '/',
  version = apiVersion,
): object {
  const app = new OpenAPIHono();
  const registry = app.openAPIRegistry;
  const operations = documented(routes);
  const schemas = codeSchemas(registryOf(routes).map(({ declaration }) => declaration));

  registry.registerComponent('securitySchemes', 'bearer', {
    type: 'http',
    scheme: 'bearer',
    bearerFormat: 'JWT',
  });
  for (const { name, header } of operations.flatMap(({ needs }) => needs?.alsoBy ?? []))
    registry.registerComponent(
      'securitySchemes',
      name,
      header ? { type: 'apiKey', in: 'header', name: header } : { type: 'http', scheme: 'basic' },
    );
  for (const [name, header] of Object.entries(responseHeaders))
    registry.registerComponent('headers', name, header);
  for (const [name, parameter] of Object.entries(requestParameters))
    registry.registerComponent('parameters', name, parameter);
  for (const route of operations) {
    registry.registerPath(toRouteConfig(route, schemas));
    for (const { status, name, errors } of problemGroups(route)) {
      registry.registerComponent('responses', name, problemResponse(status, errors));
      for (const error of errors) {
        registry.register(`${pascalCase(error.code)}Problem`, schemas.anyOf([error]));
        registry.registerComponent('examples', pascalCase(error.code), problemExample(error));
      }
    }
  }

  const document = app.getOpenAPI31Document({
    openapi: '3.1.0',
    info: {
      title: identity.title,
      version: version.slice(1),
      description:
        'Every status from 400 up is a problem (RFC 9457), and any JSON body may carry `warnings`. ' +
        'Each code has a page under [/problems](problems).',
      license: { name: 'MIT', url: 'https://opensource.org/license/mit' }, // template
    },
    servers: [{ url: serverUrl }],
    tags: [...new Set(operations.map(({ operation }) => operation.tag))],
  });
  return withoutUnusedComponents(withNamedSuccesses(withNullInOneOf(withNamedEnums(document))));
}

/** A shared header or parameter that no operation refers to would only mislead. */
function withoutUnusedComponents<
  D extends { components?: { headers?: object; parameters?: object } },
>(document: D): D {
  const text = JSON.stringify(document);
  const used = (kind: 'headers' | 'parameters'): object =>
    Object.fromEntries(
      Object.entries(document.components?.[kind] ?? {}).filter(([name]) =>
        text.includes(`"${refTo(kind, name).$ref}"`),
      ),
    );
  return {
    ...document,
    components: {
      ...document.components,
      headers: used('headers'),
      parameters: used('parameters'),
    },
  };
}
