import { useEffect, type ReactNode } from 'react';
import { useIssues } from '../../src/client/react.ts';
import { IssueCard } from './issue-card.tsx';

/** What the person's own actions caused. Each stays until it is hidden or its screen is left. */
export function Toasts({ screen }: { screen: string }): ReactNode {
  const { issues, dismiss } = useIssues();
  useEffect(() => dismiss(), [screen, dismiss]);
  return (
    <aside className="toasts" aria-label="Messages" aria-live="polite">
      {issues
        .filter(({ kind }) => kind !== 'notice')
        .map((issue) => (
          <IssueCard key={[issue.correlationId, issue.code, issue.pointer].join()} issue={issue}>
            <button className="link" onClick={() => dismiss(issue.correlationId)}>
              Hide
            </button>
          </IssueCard>
        ))}
    </aside>
  );
}
