import { z } from '@hono/zod-openapi';
import { routeNotFound } from '../../shared/errors.ts';
import { EXAMPLE_SITE, exampleOf } from '../docs/examples.ts';
import type { RegistryEntry } from '../docs/registry.ts';
import { underPrefix } from '../wire/prefix.ts';
import { statusOf, typeUri } from '../wire/wire.ts';

const entry = z.object({
  code: z.string(),
  type: z.url(),
  kind: z.enum(['error', 'warning']),
  title: z.string(),
  status: z.int().optional().describe('Of an error.'),
  severity: z.enum(['error', 'warning', 'info']),
  enforcedFrom: z.iso.datetime().optional().describe('When a warning starts to refuse the write.'),
  meaning: z.string(),
  fix: z.string(),
  members: z
    .array(z.object({ name: z.string(), about: z.string() }))
    .describe('The fields of `meta`.'),
  example: z.record(z.string(), z.unknown()),
  operations: z.array(z.string()),
});

export type CodeDto = z.output<typeof entry>;

export function presentCode(
  { declaration, operations }: RegistryEntry,
  site = EXAMPLE_SITE,
): CodeDto {
  const { code, title, meaning, fix, meta = {} } = declaration;
  const prefixed = (text: string): string => underPrefix(text, site.basePath);
  return {
    code,
    type: typeUri(code, site),
    title,
    ...('category' in declaration
      ? { kind: 'error', severity: 'error', status: statusOf[declaration.category] }
      : {
          kind: 'warning',
          severity: declaration.severity,
          enforcedFrom: declaration.enforcedFrom?.toISOString(),
        }),
    meaning: prefixed(meaning),
    fix: prefixed(fix),
    members: Object.entries(meta).map(([name, { about }]) => ({ name, about })),
    example: exampleOf(declaration, site),
    operations: operations.map(prefixed),
  };
}

const example = presentCode({ declaration: routeNotFound, operations: [] });

export const codeDto = entry.meta({ id: 'Code', example });
export const codeListDto = z
  .object({ items: z.array(codeDto), nextCursor: z.null() })
  .meta({ id: 'CodeList', example: { items: [example], nextCursor: null } });
