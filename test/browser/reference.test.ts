import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { startIssuer } from '../support/issuer.ts';
import { bootDemo, button, field, shows, visit } from './support.ts';

test('"Try it out" works at once in development, in the tenant that the page names', async () => {
  // Swagger UI takes many seconds to resolve the schemas, and they play no part here.
  const prepare = (page) =>
    page.route('**/openapi/v1.json', async (route) => {
      const { paths, components, webhooks, ...rest } = await (await route.fetch()).json();
      const get = {
        ...paths['/api/v1/agents'].get,
        parameters: [],
        responses: { 200: { description: 'OK' } },
      };
      const { securitySchemes } = components;
      await route.fulfill({
        json: { ...rest, paths: { '/api/v1/agents': { get } }, components: { securitySchemes } },
      });
    });
  const page = await visit(`${(await bootDemo()).url}/docs#/Roster/listAgents`, { prepare });
  await button(page, 'Try it out').click();
  async function tenantOfNextCall() {
    const sent = page.waitForRequest('**/api/v1/agents');
    await button(page, 'Execute').click();
    await shows(page.locator('.live-responses-table'), 'demo-noor');
    return decodeJwt((await sent).headers().authorization.replace('Bearer ', '')).org_id;
  }
  expect(await tenantOfNextCall()).toBe('demo');
  await field(page, 'tenant').fill('acme');
  expect(await tenantOfNextCall()).toBe('acme');
});

test('with an issuer, the reference signs nobody in', async () => {
  const { anonymous } = await bootDemo((await startIssuer()).env);
  expect((await anonymous.get('/docs')).text).toContain('data-tokens=""');
});
