import { basename, resolve } from 'node:path';
import { isRoot, startEmbeddedPostgres } from './embedded-postgres.ts';

// Under root the server runs as another user, who may not be able to reach the checkout.
const usualFolder = isRoot ? `/var/tmp/${basename(process.cwd())}-postgres` : '.data/postgres';
const folder = resolve(process.env.LOCAL_DB_FOLDER ?? usualFolder);

const postgres = await startEmbeddedPostgres(
  folder,
  Number(process.env.LOCAL_DB_PORT ?? 5432),
).catch((thrown: unknown) => {
  console.error(`${String(thrown)}\nIf the port is taken, choose another with LOCAL_DB_PORT.`);
  process.exit(1);
});
console.log(`Postgres is running, and keeps its data in ${folder}. Stop it with Ctrl+C.

Put this in .env, then run npm start in another terminal:

DATABASE_URL=${postgres.url}
`);

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void postgres.stop());
