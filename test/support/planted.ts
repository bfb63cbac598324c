import { z } from '@hono/zod-openapi';
import { endpoint, id } from '../../src/api/shared/index.ts';
import { useCase } from '../../src/application/shared/index.ts';
import { defineError, defineWarning } from '../../src/domain/shared/index.ts';
import { feature } from '../../src/platform/feature.ts';
import { words } from './memos.ts';
import { sql } from './servers.ts';

// Small features on Postgres, written in a few lines each, for `testRaces` and `testIsolation` to judge.

export const refused = defineError({ ...words, code: 'planted.refused', category: 'conflict' });
export const missing = defineError({ ...words, code: 'planted.missing', category: 'not_found' });
export const noted = defineWarning({ ...words, code: 'planted.noted', severity: 'warning' });

const plain = z.object({ id: z.uuid().or(z.int()).optional(), text: z.string().nullish() });
const kinds = {
  number: z.coerce.number().int().min(1),
  slug: z
    .string()
    .regex(/^[a-z][a-z0-9-]{2,39}$/)
    .meta({ example: 'north-star' }),
};

function endpointFor(
  [address, { body, query, shows = {}, access, creates, readOnly, rateLimit, run }],
  index,
) {
  const [method, path] = address.split(' ');
  const names = [...path.matchAll(/{(\w+)}/g)].map(([, name]) => name);
  const row = plain.extend(z.object(shows).partial().shape);
  return endpoint({
    id: `planted${index}`,
    method: method.toLowerCase(),
    path,
    access,
    readOnly,
    rateLimit,
    tag: { name: 'Planted', description: 'For tests.' },
    summary: address,
    description: 'For tests.',
    ...(names.length > 0 && {
      params: z.object(Object.fromEntries(names.map((name) => [name, kinds[name] ?? id()]))),
    }),
    ...(body && { body: z.object(body) }),
    ...(query && { query: z.object(query) }),
    input: (parts) => ({ ...parts.body, ...parts.query, ...parts.params }),
    useCase: useCase(async function* (input, { store, actor, newId }) {
      const warnings = [];
      const result = await run(input, {
        sql: store.plantedSql.run,
        user: actor.id,
        tenant: actor.claims.org_id,
        claims: actor.claims,
        newId,
        warn: (detail) => warnings.push(noted({ detail })),
      });
      for (const warning of warnings) yield warning;
      return Array.isArray(result) ? { items: result } : (result ?? {});
    }),
    errors: [refused, missing],
    warnings: [noted],
    response: {
      schema: row.extend({ items: z.array(row).optional() }),
      present: (value) => value,
      ...(creates && { location: (value) => [creates, String(value.id)] }),
    },
  });
}

/** The options for a feature with these tables and endpoints. `run` gives a row, rows or an error. */
export const planted = (tables, endpoints, { serializable } = {}) => ({
  given: async ({ databaseUrl }) => void (await sql(databaseUrl, tables)),
  features: [
    feature({
      serializable,
      postgres: ({ query }) => ({
        plantedSql: { run: async (text, ...values) => (await query(text, values)).rows },
      }),
      memory: () => ({ plantedSql: {} }),
      routes: Object.entries(endpoints).map(endpointFor),
    }),
  ],
});
