import { eq, gt, sql } from 'drizzle-orm';
import type { AgentRepository } from '../../application/desk/ports.ts';
import { toPage } from '../../application/shared/index.ts';
import type { UserId } from '../../domain/shared/index.ts';
import type { PostgresSession } from '../shared/index.ts';
import { agents } from './tables.ts';

export function postgresAgents({ db }: PostgresSession): AgentRepository {
  const select = (id: UserId) => db.select().from(agents).where(eq(agents.id, id));
  return {
    async save(agent) {
      await db.insert(agents).values(agent).onConflictDoUpdate({ target: agents.id, set: agent });
    },
    async remove(id) {
      await db.delete(agents).where(eq(agents.id, id));
    },
    find: async (id) => (await select(id))[0],
    hold: async (id) => (await select(id).for('share'))[0],
    async lock(id) {
      // A row that is not there yet cannot be locked, but its id can.
      await db.execute(sql`select pg_advisory_xact_lock(hashtext('agents'), hashtext(${id}))`);
      return (await select(id).for('update'))[0];
    },
    async list({ limit, after }) {
      const rows = await db
        .select()
        .from(agents)
        .where(after && gt(agents.id, after))
        .orderBy(agents.id)
        .limit(limit + 1);
      return toPage(rows, limit, ({ id }) => id);
    },
  };
}
