import type { User } from 'oidc-client-ts';
import { useEffect, useState, type ReactNode } from 'react';
import { App } from '../app.tsx';
import { settings } from '../settings.ts';
import { oidcSignIn } from './oidc.ts';

const { title, oidc } = settings;
const flow = oidc?.clientId ? oidcSignIn({ ...oidc, clientId: oidc.clientId }) : undefined;

// Outside the component, since the issuer's code can be redeemed only once.
const resumed = flow?.resume();

export default function OidcSession(): ReactNode {
  const [user, setUser] = useState<User | null>();
  const [failure, setFailure] = useState(
    flow ? '' : 'Set AUTH_CLIENT_ID to sign in from this page.',
  );
  const show = (thrown: unknown): void =>
    setFailure(thrown instanceof Error ? thrown.message : String(thrown));
  useEffect(() => void resumed?.then(setUser, show), []);
  const signIn = (): void => void flow?.signIn().catch(show);

  if (flow && user && !failure)
    return (
      <App token={flow.token} signIn={signIn}>
        <bdi>{user.profile.name ?? user.profile.sub}</bdi>
        <button onClick={() => void flow.signOut().catch(show)}>Sign out</button>
      </App>
    );

  return (
    <main className="welcome panel stack">
      <h1>{title} desk</h1>
      {failure && (
        <p role="alert" className="issue error">
          Signing in did not work. {failure}
        </p>
      )}
      {user === undefined && !failure ? (
        <p role="status">Signing in…</p>
      ) : (
        flow && (
          <button className="primary" onClick={signIn}>
            Sign in
          </button>
        )
      )}
    </main>
  );
}
