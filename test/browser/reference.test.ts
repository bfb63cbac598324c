import { expect, test } from 'vitest';
import { startIssuer } from '../support/issuer.ts';
import { bootDemo, button, shows, visit } from './support.ts';

test('"Try it out" works at once in development', async () => {
  // Drawing every operation and its problems would take most of this test's time.
  const prepare = (page) =>
    page.route('**/openapi/v1.json', async (route) => {
      const json = await (await route.fetch()).json();
      const { get } = json.paths['/api/v1/agents'];
      const paths = {
        '/api/v1/agents': { get: { ...get, responses: { 200: get.responses[200] } } },
      };
      await route.fulfill({ json: { ...json, paths, webhooks: {} } });
    });
  const page = await visit(`${(await bootDemo()).url}/docs#/Roster/listAgents`, { prepare });
  await button(page, 'Try it out').click();
  await button(page, 'Execute').click();
  await shows(page.locator('.live-responses-table'), 'demo-noor');
});

test('with an issuer, the reference signs nobody in', async () => {
  const { anonymous } = await bootDemo((await startIssuer()).env);
  expect((await anonymous.get('/docs')).text).toContain('data-tokens=""');
});
