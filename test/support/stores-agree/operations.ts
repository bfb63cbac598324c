import { openApiDocument } from '../../../src/api/platform/docs/openapi.ts';
import { documented } from '../../../src/api/shared/route.ts';
import { isReleased, routesWith } from '../../../src/platform/catalogue.ts';

export const withoutVersion = (path) => path.replace(/^\/api(\/v\d+)?(?=\/)/, '');

/** Replaces each `$ref` when it is read, because a schema may contain itself. */
function resolved(node, document) {
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref) {
    const [, ...names] = node.$ref.split('/');
    return resolved(
      names.reduce((parent, name) => parent[name], document),
      document,
    );
  }
  return new Proxy(node, { get: (target, name) => resolved(target[name], document) });
}

/** The parameters of one place, as the schema of one object. */
function schemaOf(parameters, place) {
  const here = parameters.filter((parameter) => parameter.in === place);
  return {
    type: 'object',
    properties: Object.fromEntries(here.map(({ name, schema }) => [name, schema])),
    required: here.filter(({ required }) => required).map(({ name }) => name),
  };
}

/** Every operation that is served now, in every version, with the JSON Schemas of its input. */
export function operationsOf(extras) {
  const routes = routesWith(extras);
  const document = openApiDocument(routes);
  return documented(routes)
    .filter(({ access }) => access !== 'probe')
    .map((route) => {
      const { method, path, access, needs = {}, operation } = route;
      const { parameters, requestBody } = document.paths[path][method];
      // The platform's own parameters are the ones given by reference.
      const own = resolved(
        parameters.filter(({ $ref }) => !$ref),
        document,
      );
      const media = resolved(Object.values(requestBody?.content ?? {})[0], document);
      return {
        id: operation.id,
        method: method.toUpperCase(),
        path,
        needs,
        isPublic: access === 'public',
        isReleased: isReleased(route),
        tag: operation.tag.name,
        writes: Boolean(operation.writes),
        errors: operation.errors ?? [],
        options: parameters.flatMap(({ $ref }) => $ref?.split('/').at(-1) ?? []),
        params: schemaOf(own, 'path'),
        query: schemaOf(own, 'query'),
        headers: schemaOf(own, 'header'),
        body: media && { ...media.schema, example: media.example },
        isUpload: Boolean(operation.upload),
        rawType: operation.body ? undefined : operation.rawBody?.mediaType,
      };
    });
}

/** A write that needs nothing to exist at its path. */
export const makesSomething = ({ writes, method, params }) =>
  writes && (method === 'PUT' || params.required.length === 0);

const rootOf = ({ path }) => withoutVersion(path).split('/')[1];

/** Routes do not say whose they are, so a feature is what shares a tag or a first segment. */
export function featuresOf(operations) {
  let groups = [];
  for (const one of operations) {
    const isRelated = (group) =>
      group.some((other) => other.tag === one.tag || rootOf(other) === rootOf(one));
    groups = [
      ...groups.filter((group) => !isRelated(group)),
      [...groups.filter(isRelated).flat(), one],
    ];
  }
  return groups.map((own) => ({ name: [...new Set(own.map(rootOf))].join(', '), own }));
}
