import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { withKnownCodesOnly } from '../src/api/platform/docs/known-codes.ts';

type Content = Record<string, { schema?: { format?: string; $ref?: string } }>;

interface Operation {
  operationId: string;
  parameters?: { $ref?: string }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Record<string, unknown>>;
}

const HEADER = '// Generated from the routes by "npm run openapi". Do not edit it by hand.\n\n';

/** The codes that a part of the document allows, apart from the warnings inside a problem. */
function codesIn(node: unknown, document: Document): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const { $ref, properties } = node as {
    $ref?: string;
    properties?: { code?: { enum?: string[] }; warnings?: unknown };
  };
  if (properties) return properties.code?.enum ?? codesIn(properties.warnings, document);
  if (!$ref) return Object.values(node).flatMap((child) => codesIn(child, document));
  const [, , kind = '', name = ''] = $ref.split('/');
  const isCoded = kind === 'responses' || /(Problem|Warning)$/.test(name);
  return isCoded ? codesIn(document.components[kind]?.[name], document) : [];
}

const isBinary = (content: Content = {}): boolean =>
  Object.values(content).some(({ schema }) => schema?.format === 'binary');

/** What the client must know of an operation at run time, when the types are gone. */
function describe(
  { parameters = [], requestBody, responses }: Operation,
  document: Document,
): object {
  const { 200: success } = responses;
  const failures = Object.entries(responses).filter(([status]) => Number(status) >= 400);
  const mediaTypes = Object.keys(success?.content ?? {});
  const json = success?.content?.['application/json']?.schema?.$ref;
  const [sends] = Object.keys(requestBody?.content ?? {});
  const writes = parameters.some(({ $ref }) => $ref?.endsWith('/IdempotencyKey'));
  return {
    ...((sends === 'multipart/form-data' || isBinary(requestBody?.content)) && { sends }),
    ...(isBinary(success?.content) && { download: true }),
    accept: mediaTypes.find((type) => type === 'application/json') ?? mediaTypes[0],
    writes,
    // Every write can refuse a precondition, also one that takes no key.
    ...(!writes && 412 in responses && { unkeyed: true }),
    problems: [...new Set(codesIn(failures, document))],
    warnings: codesIn(json && document.components.schemas?.[json.replace(/.*\//, '')], document),
  };
}

function operationsTable(document: Document): string {
  const rows = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => {
      const row = { method: method.toUpperCase(), path, ...describe(operation, document) };
      return `  ${JSON.stringify(operation.operationId)}: ${JSON.stringify(row)},\n`;
    }),
  );
  return `export const operations = {\n${rows.join('')}};\n`;
}

/** The client's generated files, by path. */
export async function clientSources(openApiJson: string): Promise<Record<string, string>> {
  const closed = withKnownCodesOnly(JSON.parse(openApiJson));
  const types = await openapiTS(closed, {
    defaultNonNullable: false, // Otherwise a request field that has a default would be required.
    silent: true,
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  });
  return {
    'src/client/generated/schema.ts': HEADER + astToString(types),
    'src/client/generated/operations.ts': HEADER + operationsTable(JSON.parse(closed) as Document),
  };
}
