import { expect, test } from 'vitest';
import { startIssuer } from '../support/issuer.ts';
import { bootDemo, button, shows, visit } from './support.ts';

test('"Try it out" works at once in development', async () => {
  const page = await visit(`${(await bootDemo()).url}/docs#/Roster/listAgents`);
  await button(page, 'Try it out').click();
  await button(page, 'Execute').click();
  await shows(page.locator('.live-responses-table'), 'demo-noor');
});

test('with an issuer, the reference signs nobody in', async () => {
  const { anonymous } = await bootDemo((await startIssuer()).env);
  expect((await anonymous.get('/docs')).text).toContain('data-tokens=""');
});
