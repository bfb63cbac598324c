import { once } from 'node:events';
import { createServer } from 'node:http';

const WITH_NO_DATABASE = /\/test\/(domain|application)\//;

/** Tests ask over loopback where Postgres is. It starts while they load, or when one first asks. */
export default async function setUp(project) {
  const load = () => import('./test-postgres.ts');
  let opening;
  const open = () => (opening ??= load().then(({ openTestPostgres }) => openTestPostgres()));

  if (!project.vitest.state.getPaths().every((path) => WITH_NO_DATABASE.test(path))) {
    open().catch(() => {}); // Each test that asks gets the error.
    // To pull an image can take longer than a test may wait.
    if ((await load()).mayHaveDocker()) await opening;
  }

  const server = createServer((_, response) =>
    open().then(
      (postgres) => response.end(JSON.stringify(postgres)),
      (thrown) => response.writeHead(500).end(String(thrown.stack)),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('askForPostgres', `http://127.0.0.1:${server.address().port}`);

  return async function tearDown() {
    server.close().closeAllConnections();
    await (await opening)?.close();
  };
}
