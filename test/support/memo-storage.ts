import { desc, eq, lt } from 'drizzle-orm';
import { toPage } from '../../src/application/shared/page.ts';
import { pageOf } from '../../src/infrastructure/memory/paging.ts';
import { notices as table } from '../../src/infrastructure/notices/tables.ts';
import { feature } from '../../src/platform/feature.ts';

// Memos borrow a table that every service has, whatever its parts, so that they need no migration
// and work on any database that a test sets up.

function inPostgres({ db }) {
  const rows = () => db.select().from(table);
  return {
    add: async (row) => void (await db.insert(table).values(row)),
    find: async (id) => (await rows().where(eq(table.id, id)))[0],
    remove: async (id) => (await db.delete(table).where(eq(table.id, id))).rowCount === 1,
    async list({ limit, after }) {
      const found = rows().where(after && lt(table.id, after));
      return toPage(await found.orderBy(desc(table.id)).limit(limit + 1), limit, ({ id }) => id);
    },
  };
}

function inMemory(session) {
  const rows = session.table(table, { keys: () => ['all'] });
  return {
    add: async (row) => rows.insert(row.id, row),
    find: async (id) => rows.get(id),
    async remove(id) {
      const existed = rows.get(id) !== undefined;
      rows.remove(id);
      return existed;
    },
    list: async (page) => pageOf(rows.under('all'), page, ({ id }) => id, 'descending'),
  };
}

/** `boot` and `openStorage` add it. The repository's name is one that no feature would take. */
export const memoStorage = feature({
  postgres: (session) => ({ testMemos: inPostgres(session) }),
  memory: (session) => ({ testMemos: inMemory(session) }),
});

/** A row whose period ended long ago, so that it is never taken for a notice in force. */
export const memoRow = (id, detail, changes) => ({
  id,
  kind: 'maintenance',
  detail,
  startsAt: new Date(0),
  endsAt: new Date(1),
  portal: null,
  createdAt: new Date(0),
  ...changes,
});
