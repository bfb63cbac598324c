import { z, type RouteConfig } from '@hono/zod-openapi';
import type { ErrorDeclaration } from '../../../domain/shared/declaration.ts';
import { takesWriteOptions, type DocumentedRoute } from '../../shared/route.ts';
import { statusOf } from '../wire/wire.ts';
import { pascalCase, refTo, type CodeSchemas } from './code-schemas.ts';
import { possibleErrors, possibleWarnings } from './codes.ts';
import { deprecationOf } from './deprecation.ts';
import { exampleOf } from './examples.ts';
import { headersNamed } from './http-components.ts';
import { binary } from './requests.ts';

type Responses = RouteConfig['responses'];

export function successResponses(route: DocumentedRoute, schemas: CodeSchemas): Responses {
  const { success } = route.operation;
  const hasOptions = takesWriteOptions(route.operation, route.method);
  const { schema, text, file, creates, versioned } = success;
  const headers = headersNamed([
    'X-Correlation-ID',
    ...(route.access === 'probe'
      ? []
      : (['RateLimit', 'RateLimit-Policy', 'Warning', 'Sunset'] as const)),
    ...(deprecationOf(route) ? (['Deprecation', 'Link'] as const) : []),
    ...(hasOptions ? (['Preference-Applied', 'Idempotency-Replayed'] as const) : []),
    versioned && 'ETag',
  ]);

  const possible = possibleWarnings(route);
  if (file) {
    const codes = possible.map(({ code }) => `\`${code}\``).join(', ');
    return {
      200: {
        description: `A file. The \`Warning\` header may name: ${codes}.`,
        headers: { ...headers, ...headersNamed(['Content-Disposition']) },
        content: { [file.replace(/;.*/, '')]: { schema: binary, example: '…' } },
      },
    };
  }
  const warnings = z.object(
    possible.length > 0 ? { warnings: z.array(schemas.anyOf(possible)).optional() } : {},
  );
  const json = {
    schema: schema ? z.intersection(schema, warnings) : warnings,
    example: schema?.meta()?.example ?? {},
  };
  const content = {
    ...((schema ?? !text) && { 'application/json': json }),
    ...(text && { [text.mediaType]: { schema: z.string(), example: text.example } }),
  };
  const withBody = { headers: { ...headers, ...headersNamed(['Content-Warning']) }, content };

  if (!schema && !text) {
    return {
      200: { description: 'Done with warnings, or a dry run.', ...withBody },
      204: { description: 'Done.', headers },
    };
  }
  if (!creates) return { 200: { description: 'Success.', ...withBody } };
  return {
    200: { description: 'Success with nothing created, as in a dry run.', ...withBody },
    201: {
      description: 'Created.',
      content,
      headers: { ...withBody.headers, ...headersNamed(['Location']) },
    },
  };
}

/** The route's errors by status. Routes with the same codes for a status share the response. */
export function problemGroups(
  route: DocumentedRoute,
): { status: number; name: string; errors: ErrorDeclaration[] }[] {
  const all = possibleErrors(route).sort((a, b) => (a.code < b.code ? -1 : 1));
  return [...new Set(all.map(({ category }) => statusOf[category]))].map((status) => {
    const errors = all.filter(({ category }) => statusOf[category] === status);
    return { status, name: errors.map(({ code }) => pascalCase(code)).join('Or'), errors };
  });
}

export function problemResponse(
  status: number,
  errors: readonly ErrorDeclaration[],
): { description: string } & Record<string, unknown> {
  const options = errors.map(({ code }) => refTo('schemas', `${pascalCase(code)}Problem`));
  const schema = options.length > 1 ? { oneOf: options } : options[0];
  return {
    description: errors.map(({ code, title }) => `\`${code}\`: ${title}.`).join('\n\n'),
    headers: headersNamed([
      'X-Correlation-ID',
      'Content-Warning',
      'Warning',
      'RateLimit',
      'RateLimit-Policy',
      'Sunset',
      status === 401 && 'WWW-Authenticate',
      (status === 429 || status === 503) && 'Retry-After',
    ]),
    content: {
      'application/problem+json': {
        schema,
        examples: Object.fromEntries(
          errors.map(({ code }) => [code, refTo('examples', pascalCase(code))]),
        ),
      },
      // The same members, by appendix B of RFC 9457. As text, it would keep a client from narrowing.
      'application/problem+xml': { schema },
    },
  };
}

export const problemExample = (error: ErrorDeclaration): { summary: string; value: object } => ({
  summary: error.title,
  value: exampleOf(error),
});
