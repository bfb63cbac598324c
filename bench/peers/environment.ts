import pg from 'pg';

export const env = process.env as Record<
  'PORT' | 'DATABASE_URL' | 'AUTH_ISSUER' | 'AUTH_AUDIENCE',
  string
>;

pg.types.setTypeParser(pg.types.builtins.INT8, Number);
export const pool = new pg.Pool({
  connectionString: env.DATABASE_URL,
  max: 10,
  idleTimeoutMillis: 60_000,
});
