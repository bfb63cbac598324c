import { baseUrl } from '../settings.ts';

export const demoUsers = [
  { sub: 'demo-agent', name: 'Demo Agent', roles: ['agent'] },
  { sub: 'demo-requester', name: 'Demo Requester', roles: [] },
  { sub: 'demo-admin', name: 'Demo Admin', roles: ['admin'] },
] as const;

export type DemoUser = (typeof demoUsers)[number];

const tokens = new Map<DemoUser, string>();

/** A development token dies with the server's process, so one that was refused is replaced. */
export async function demoToken(user: DemoUser, refused?: string): Promise<string> {
  const kept = tokens.get(user);
  if (kept && kept !== refused) return kept;
  const response = await fetch(`${baseUrl}/dev/tokens`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(user),
  });
  if (!response.ok) throw new Error(`/dev/tokens answered ${response.status}`);
  const { accessToken } = (await response.json()) as { accessToken: string };
  tokens.set(user, accessToken);
  return accessToken;
}
