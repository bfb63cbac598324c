import { PgBoss } from 'pg-boss';
import { env } from './environment.ts';

export const boss = await new PgBoss({
  connectionString: env.DATABASE_URL,
  max: 2,
  supervise: false,
  schedule: false,
}).start();
export const queue =
  (await boss.getQueues()).find(({ name }) => name.startsWith('webhooks'))?.name ?? '';
