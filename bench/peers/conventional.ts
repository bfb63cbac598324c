import { serve } from '@hono/node-server';
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi';
import { and, desc, eq, getTableColumns, inArray, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { bodyLimit } from 'hono/body-limit';
import { cors } from 'hono/cors';
import { requestId } from 'hono/request-id';
import { secureHeaders } from 'hono/secure-headers';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { fromDrizzle } from 'pg-boss';
import { pino } from 'pino';
import { events, tickets } from './conventional-tables.ts';
import {
  duplicateWarnings,
  moved,
  newRow,
  notFound,
  present,
  presentPage,
  priorities,
  records,
  unresolved,
  type Caller,
} from './desk.ts';
import { env, pool } from './environment.ts';
import { boss, queue } from './queue.ts';
import { HttpError, problem } from './problems.ts';

const db = drizzle({ client: pool, casing: 'snake_case' });
const looseTitleKey = sql`coalesce(nullif(split_part(search_text, 'X', 3), ''), title_key)`;
const { titleKey, tagKeys, searchText, ...columns } = getTableColumns(tickets);
const logger = pino();
const keys = createRemoteJWKSet(new URL(`${env.AUTH_ISSUER}/jwks`));

const app = new OpenAPIHono<{ Variables: { caller: Caller } }>({
  defaultHook(result) {
    if (!result.success) throw new HttpError(400, 'request.invalid', z.prettifyError(result.error));
  },
});
app.use(requestId(), secureHeaders(), cors(), bodyLimit({ maxSize: 2 ** 20 }), async (c, next) => {
  const startedAt = performance.now();
  await next();
  logger.info(
    {
      method: c.req.method,
      path: c.req.path,
      status: c.res.status,
      durationMs: performance.now() - startedAt,
    },
    'request',
  );
});
app.use('/api/*', async (c, next) => {
  const token = c.req.header('authorization')?.slice('Bearer '.length) ?? '';
  c.set(
    'caller',
    (await jwtVerify<Caller>(token, keys, { issuer: env.AUTH_ISSUER, audience: env.AUTH_AUDIENCE }))
      .payload,
  );
  await next();
});
app.onError((thrown, c) =>
  thrown instanceof HttpError
    ? c.body(problem(thrown, c.req.path), thrown.status, {
        'content-type': 'application/problem+json',
      })
    : c.text(thrown.message, 500),
);
app.get('/health/ready', (c) => c.json({}));

const path = '/api/v1/tickets';
const responses = { default: { description: 'The ticket, a page of them, or a problem' } };
const params = z.object({ id: z.uuid() });
const draft = z.object({
  title: z.string().trim().min(1).max(200),
  description: z.string().max(10_000).optional(),
  priority: z.enum(priorities).optional(),
  tags: z.array(z.string().min(1).max(50)).max(20).optional(),
});

async function record(
  tx: Pick<typeof db, 'insert' | 'execute'>,
  { entry, job }: ReturnType<typeof records>,
): Promise<void> {
  await tx.insert(events).values(entry);
  await boss.send(queue, job, { db: fromDrizzle(tx, sql) });
}

app.openapi(createRoute({ method: 'get', path, responses }), async (c) =>
  c.json(
    presentPage(
      await db
        .select(columns)
        .from(tickets)
        .orderBy(desc(tickets.createdAt), desc(tickets.number))
        .limit(26),
    ),
  ),
);

app.openapi(
  createRoute({ method: 'get', path: `${path}/{id}`, request: { params }, responses }),
  async (c) => {
    const [row] = await db
      .select(columns)
      .from(tickets)
      .where(eq(tickets.id, c.req.valid('param').id));
    if (!row) throw notFound();
    return c.json(present(row));
  },
);

const body = { required: true, content: { 'application/json': { schema: draft } } };
app.openapi(createRoute({ method: 'post', path, request: { body }, responses }), (c) =>
  db.transaction(async (tx) => {
    const row = newRow(c.req.valid('json'), c.var.caller);
    const [other] = await tx
      .select({ id: tickets.id, number: tickets.number })
      .from(tickets)
      .where(and(eq(looseTitleKey, row.titleKey), inArray(tickets.status, unresolved)))
      .orderBy(tickets.id)
      .limit(1);
    const [added] = await tx.insert(tickets).values(row).returning({ number: tickets.number });
    const [created, warnings] = [{ ...row, number: added?.number ?? 0 }, duplicateWarnings(other)];
    await record(tx, records(undefined, created, c.var.caller, warnings));
    return c.json(present(created, warnings), 201);
  }),
);

const commandParams = params.extend({ command: z.string() });
app.openapi(
  createRoute({
    method: 'post',
    path: `${path}/{id}/{command}`,
    request: { params: commandParams },
    responses,
  }),
  (c) =>
    db.transaction(async (tx) => {
      const { id, command } = c.req.valid('param');
      const [before] = await tx
        .select(columns)
        .from(tickets)
        .where(eq(tickets.id, id))
        .for('no key update');
      const after = moved(before, command);
      const { status, updatedAt, version } = after;
      await tx.update(tickets).set({ status, updatedAt, version }).where(eq(tickets.id, id));
      await record(tx, records(before, after, c.var.caller));
      return c.json(present(after));
    }),
);

serve({ fetch: app.fetch, port: Number(env.PORT), hostname: '127.0.0.1' });
