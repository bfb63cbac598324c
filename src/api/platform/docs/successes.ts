import { pascalCase, refTo } from './code-schemas.ts';

interface Operation {
  readonly operationId: string;
  readonly responses: Record<string, { content?: { 'application/json'?: { schema: object } } }>;
}

interface Document {
  readonly paths: Record<string, Record<string, Operation>>;
  readonly components: { readonly schemas: Record<string, object> };
}

/**
 * Gives the JSON of an operation's 200 and 201 one name, such as `CreateThingSuccess`. A generator
 * makes a type for each schema that has none, and NSwag's client takes only the first for a success.
 */
export function withNamedSuccesses<D extends object>(document: D): D {
  const copy = structuredClone(document);
  const { paths, components } = copy as unknown as Document;
  for (const { operationId, responses } of Object.values(paths).flatMap(Object.values<Operation>)) {
    let name = `${pascalCase(operationId.replace(/\W/g, '_'))}Success`;
    // A DTO may have that name.
    while (name in components.schemas) name += 'Body';
    for (const { content } of Object.values(responses)) {
      const json = content?.['application/json'];
      if (!json) continue;
      components.schemas[name] ??= json.schema;
      json.schema = refTo('schemas', name);
    }
  }
  return copy;
}
