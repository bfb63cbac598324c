import { desc, eq, getTableColumns, inArray, lt, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { FailureRepository } from '../../application/shared/failures.ts';
import { toPage } from '../../application/shared/page.ts';
import { mentions } from './copies.ts';
import type { PostgresSession } from './session.ts';

/** The table has an `id`, and a column for each field of the record. */
export function postgresFailures<Id extends string, Failed extends object>(
  { db }: PostgresSession,
  table: PgTable & Record<'id' | 'failedAt' | keyof NoInfer<Failed>, PgColumn>,
  idOf: (failed: Failed) => Id,
): FailureRepository<Id, Failed> {
  const from: PgTable = table;
  const { id: key, ...fields } = getTableColumns(from);
  const select = () => db.select(fields).from(from);
  const records = async (rows: PromiseLike<object[]>): Promise<Failed[]> =>
    (await rows) as Failed[];

  return {
    async save(failed) {
      await db
        .insert(from)
        .values({ id: idOf(failed), ...failed })
        .onConflictDoUpdate({ target: table.id, set: failed });
    },
    find: async (id) => (await records(select().where(eq(table.id, id))))[0],
    take: async (id) =>
      (await records(db.delete(from).where(eq(table.id, id)).returning(fields)))[0],
    async list({ limit, after }) {
      const following = select().where(after ? lt(table.id, after) : undefined);
      return toPage(await records(following.orderBy(desc(table.id)).limit(limit + 1)), limit, idOf);
    },
    async eraseCopies(spellings) {
      const json = sql`json_build_array(${sql.join(Object.values(fields), sql`, `)})`;
      return (await db.delete(from).where(mentions(json, spellings))).rowCount ?? 0;
    },
    async removeOlderThan(moment, limit) {
      const old = db.select({ id: table.id }).from(from).where(lt(table.failedAt, moment));
      const batch = old.limit(limit).for('update', { skipLocked: true });
      return (await db.delete(from).where(inArray(table.id, batch))).rowCount ?? 0;
    },
  };
}
