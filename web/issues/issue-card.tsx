import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Issue } from '../../src/client/index.ts';
import { formatTime } from '../time.ts';

function Reference({ id }: { id: string }): ReactNode {
  const [label, setLabel] = useState('Copy reference');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(id);
      setLabel('Copied');
    } catch {
      setLabel('Select it to copy'); // The clipboard needs HTTPS, and the person's leave.
    }
  }
  return (
    <>
      <code>{id}</code>
      <button type="button" className="link" onClick={() => void copy()}>
        {label}
      </button>
    </>
  );
}

interface Props {
  issue: Issue;
  cure?: ReactNode;
  children?: ReactNode;
}

/** Every error, warning and notice is drawn by this one component. */
export function IssueCard({ issue, cure, children }: Props): ReactNode {
  const { kind, severity, code, title, detail, active, links, thirdParty } = issue;
  const place = kind === 'field' && (issue.pointer?.slice(2) ?? issue.parameter ?? issue.header);
  const { startsAt, endsAt } = (issue.meta ?? {}) as { startsAt?: string; endsAt?: string | null };
  const related = /\/tickets\/([\w-]+)$/.exec(links.api ?? '')?.[1];
  return (
    <div className={`issue ${severity}`} role={severity === 'error' ? 'alert' : 'status'}>
      <p>
        <strong>
          {place || title}
          {active && ' (now)'}
        </strong>{' '}
        {kind === 'notice' ? <bdi>{detail}</bdi> : detail}
      </p>
      {thirdParty && (
        <p>
          {thirdParty.provider} says: <bdi>{thirdParty.message}</bdi>
        </p>
      )}
      <p className="row small">
        {startsAt && (
          <span>
            From {formatTime(startsAt)} {endsAt && `until ${formatTime(endsAt)}`}
          </span>
        )}
        {cure && <span className="cure">{cure}</span>}
        {related && <Link href={`?ticket=${related}`}>Open that ticket</Link>}
        {links.documentation && (
          <a href={links.documentation} target="_blank">
            About {code}
          </a>
        )}
        {kind === 'error' && <Reference id={issue.correlationId} />}
        {children}
      </p>
    </div>
  );
}

export const IssueCards = ({ issues }: { issues: Issue[] }): ReactNode =>
  issues.map((issue, index) => <IssueCard key={index} issue={issue} />);
