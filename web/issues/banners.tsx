import type { ReactNode } from 'react';
import { useIssues } from '../../src/client/react.ts';
import { useOutage } from '../data/queries.ts';
import { IssueCards } from './issue-card.tsx';

/** What holds for every screen: the service's notices, and whether it can be reached at all. */
export function Banners({ signIn }: { signIn?: () => void }): ReactNode {
  const { issues } = useIssues();
  const error = useOutage();
  const isOffline = error !== null && error.status === undefined;
  return (
    <section className="stack banners" aria-label="Service notices">
      {isOffline ? (
        <p className="issue warning" role="status">
          <strong>Offline</strong> The service cannot be reached, so this page may be out of date.
          It catches up by itself.
        </p>
      ) : (
        <IssueCards issues={error?.issues ?? []} />
      )}
      {error?.status === 401 && signIn && (
        <button className="primary" onClick={signIn}>
          Sign in again
        </button>
      )}
      <IssueCards issues={issues.filter(({ kind }) => kind === 'notice')} />
    </section>
  );
}
