import { z, type RouteConfig } from '@hono/zod-openapi';
import type { DocumentedRoute, Operation } from '../../shared/route.ts';
import { maxBodyBytes } from '../../shared/limits.ts';
import { mediaTypesOf, takesBody } from '../input/body.ts';
import { sizeInWords } from '../input/bytes.ts';

export const binary = z.string().meta({ format: 'binary' });

function mediaOf(operation: Operation): { schema: z.ZodType; example: unknown } {
  const { body, upload } = operation;
  const example = body?.meta()?.example;
  if (upload) {
    const file = binary.describe(`Up to ${sizeInWords(upload.maxBytes)}.`);
    const fields = body instanceof z.ZodObject ? body.shape : {};
    return {
      schema: z.object({ file, ...fields }),
      example: { file: '…', ...(example as object) },
    };
  }
  if (body) return { schema: body, example };
  return {
    schema: binary.describe(`Up to ${sizeInWords(maxBodyBytes(operation))}.`),
    example: '…',
  };
}

export function requestOf({ method, operation }: DocumentedRoute): RouteConfig['request'] {
  const { params, query, headers, body, upload } = operation;
  if (!takesBody(operation)) return { params, query, headers };
  const media = mediaOf(operation);
  const content = Object.fromEntries(mediaTypesOf(operation, method).map((type) => [type, media]));
  const required = Boolean(upload) || !body?.safeParse(undefined).success;
  const description = upload ? undefined : `Up to ${sizeInWords(maxBodyBytes(operation))} in all.`;
  return { params, query, headers, body: { description, required, content } };
}
