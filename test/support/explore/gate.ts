import { setTimeout as sleep } from 'node:timers/promises';

// Holds transactions just before they commit, so that an overlap is forced and not hoped for. A
// deferred trigger runs at the commit, and waits there while the test holds a lock.

const LOCK = 9457;

const INSTALL = `
  create schema explored;
  create table explored.written (name text);
  create function explored.gate() returns trigger language plpgsql as $$ begin
    insert into explored.written values (format('%I.%I', tg_table_schema, tg_table_name));
    perform pg_advisory_xact_lock_shared(${LOCK});
    return null;
  end $$;`;

// What a trigger or the test's own connection writes does not count.
const triggerOn = ({ name }) => `
  create constraint trigger explored after insert or update or delete on ${name}
  initially deferred for each row
  when (pg_trigger_depth() = 0 and current_setting('application_name') <> 'explorer')
  execute function explored.gate();`;

const WAITING = {
  name: 'waiting',
  text: `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
};

/** A request may wait for the other inside the process, where Postgres does not see it. */
const MOST_WAIT_MS = 3000;

export const installGate = (client, tables) =>
  client.query(INSTALL + tables.map(triggerOn).join(''));

/**
 * Starts each request when the one before is at its commit, waits for a lock, or has its answer.
 * Gives the answers, and whether all were still under way when the first could commit.
 */
export async function overlap(client, starts) {
  const answers = [];
  let ended = 0;
  const isSettled = async () =>
    ended === answers.length || ended + (await client.query(WAITING)).rowCount >= answers.length;

  await client.query(`select pg_advisory_lock(${LOCK})`);
  for (const start of starts) {
    answers.push(start().finally(() => ended++));
    const answered = answers.at(-1).catch(() => {});
    const until = Date.now() + MOST_WAIT_MS;
    for (let ms = 2; Date.now() < until; ms++) {
      await Promise.race([answered, sleep(ms)]);
      if (await isSettled()) break;
    }
  }
  const overlapped = ended === 0;
  await client.query(`select pg_advisory_unlock(${LOCK})`);
  return { answers: await Promise.all(answers), overlapped };
}
