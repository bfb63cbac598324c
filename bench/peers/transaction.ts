import type pg from 'pg';
import { pool } from './environment.ts';

export async function transaction<T>(
  work: (client: pg.PoolClient) => Promise<T>,
  begin = 'begin',
): Promise<T> {
  const client = await pool.connect();
  try {
    await client.query(begin);
    const result = await work(client);
    await client.query('commit');
    return result;
  } catch (thrown) {
    await client.query('rollback');
    throw thrown;
  } finally {
    client.release();
  }
}

const ATTEMPTS = 50;

/** As Postgres's manual advises: a transaction that could not be serialised runs again. */
export async function serializable<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await transaction(work, 'begin isolation level serializable');
    } catch (thrown) {
      if ((thrown as pg.DatabaseError).code !== '40001' || attempt === ATTEMPTS) throw thrown;
    }
  }
}
