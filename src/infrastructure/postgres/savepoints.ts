import { AsyncLocalStorage } from 'node:async_hooks';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { AdapterError } from '../../application/shared/thrown.ts';
import { drizzleOn, type PostgresSession, type Query } from './session.ts';
import { withoutQuoted } from './sql-text.ts';

// The docs of drizzle and pg teach a repository to begin and commit. Here that would commit the
// request's transaction, also in a dry run. So it becomes a savepoint.

const WORDS = /begin|start\s+transaction|commit|\bend\s*(;|$)|rollback|abort/i;
const CONTROL = /^\s*(?:(begin|start\s+transaction)|(commit|end)|rollback|abort)\b(?!.*\bto\b)/is;

/** What to send in place of a statement that begins or ends a transaction. Undefined for another. */
function replacementOf(text: string): string | undefined {
  const statements = withoutQuoted(text)
    .split(';')
    .filter((one) => one.trim());
  const control = statements.map((one) => CONTROL.exec(one)).find(Boolean);
  if (!control) return undefined;
  if (statements.length > 1)
    throw new AdapterError('Send BEGIN, COMMIT or ROLLBACK alone, or use db.transaction');
  if (/serializable|repeatable/i.test(text))
    throw new AdapterError(
      'A repository cannot set the isolation. Give its endpoint serializable: true',
    );
  const [, begins, commits] = control;
  if (begins) return 'savepoint own';
  return commits ? 'release own' : 'rollback to own; release own';
}

/** The names of prepared statements that are none of those, so that each is read only once. */
const ordinary = new Set<string>();

const parents = new AsyncLocalStorage<{ last: Promise<unknown> }>();

/** Savepoints nest, and cannot overlap. So those that start together take turns. */
function inTurns(db: NodePgDatabase): NodePgDatabase {
  const [transaction, outermost] = [db.transaction.bind(db), { last: Promise.resolve<unknown>(0) }];
  db.transaction = (work, config) => {
    const parent = parents.getStore() ?? outermost;
    const result = parent.last.then(() =>
      parents.run({ last: Promise.resolve() }, () => transaction(work, config)),
    );
    parent.last = result.catch(() => undefined);
    return result;
  };
  return db;
}

/** A read has no transaction. Its statements see what is committed, just as they would in one. */
export function forRepositories(
  session: PostgresSession,
  isInTransaction: boolean,
): PostgresSession {
  const guard =
    (send: Query): Query =>
    async (statement, values) => {
      const { text, name } = typeof statement === 'string' ? { text: statement } : statement;
      const isKnown = name !== undefined && ordinary.has(name);
      const replacement = !isKnown && WORDS.test(text) ? replacementOf(text) : undefined;
      if (replacement !== undefined) return send(isInTransaction ? replacement : 'select');
      if (name !== undefined) ordinary.add(name);
      return send(statement, values);
    };
  const [query, defer] = [guard(session.query), guard(session.deferred.query)];
  const db = isInTransaction ? inTurns(drizzleOn(query)) : drizzleOn(query);
  return { db, query, deferred: Object.assign(drizzleOn(defer), { query: defer }) };
}
