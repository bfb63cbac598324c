import { apiRoot, identity } from '../api/shared/identity.ts';
import type { App } from '../app.ts';
import { demoAdmin, demoTenant } from '../application/shared/seed.ts';
import type { Settings } from '../infrastructure/settings/settings.ts';

/** What a developer needs for a first request. */
export async function bannerFor(
  { routes, services: { site, issueToken } }: App,
  settings: Settings,
): Promise<string> {
  const url = site.publicUrl;
  const list = routes.find(
    ({ method, path }) => method === 'get' && path.startsWith(apiRoot) && !path.includes('{'),
  );
  const curl =
    issueToken && list
      ? `curl -H "Authorization: Bearer ${await issueToken(demoAdmin)}" ${url}${list.path}`
      : `curl ${url}/api/versions`;
  const token = issueToken
    ? `\n  Token below    ${demoAdmin.name}, of the tenant "${demoTenant}". POST /dev/tokens gives others.`
    : '';
  return `
${identity.title} is running at ${url}

  API reference  ${url}/docs
  Error codes    ${url}/problems
  Store          ${settings.database ? 'Postgres' : 'memory: data is not kept. Set DATABASE_URL to keep it.'}${token}

${curl}
`;
}
