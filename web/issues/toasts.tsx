import { useEffect, useState, type ReactNode } from 'react';
import type { Issue } from '../../src/client/index.ts';
import { useIssues } from '../../src/client/react.ts';
import { Cure } from './cure.tsx';
import { IssueCard } from './issue-card.tsx';

const WARNING_MS = 10_000;

/** A warning goes by itself, but not while it is pointed at or has the focus. An error stays. */
function Toast({ issue }: { issue: Issue }): ReactNode {
  const { dismiss } = useIssues();
  const [isHeld, setHeld] = useState(false);
  const { correlationId, severity } = issue;
  const hide = (): void => dismiss(correlationId);
  useEffect(() => {
    if (isHeld || severity === 'error') return;
    const timer = setTimeout(() => dismiss(correlationId), WARNING_MS);
    return () => clearTimeout(timer);
  }, [isHeld, severity, correlationId, dismiss]);

  return (
    <div
      onPointerMove={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
      onKeyDown={({ key }) => key === 'Escape' && hide()}
    >
      <IssueCard issue={issue} cure={<Cure issue={issue} onDone={hide} />}>
        <button className="link" onClick={hide}>
          Hide
        </button>
      </IssueCard>
    </div>
  );
}

/** What the person's own actions caused, on this screen. The newest lie on top of the others. */
export function Toasts({ screen }: { screen: string }): ReactNode {
  const { issues, dismiss } = useIssues();
  useEffect(() => dismiss(), [screen, dismiss]);
  return (
    <aside className="toasts" aria-label="Messages" aria-live="polite">
      {issues
        .filter(({ kind }) => kind !== 'notice')
        .map((issue) => (
          <Toast key={[issue.correlationId, issue.code, issue.pointer].join()} issue={issue} />
        ))}
    </aside>
  );
}
