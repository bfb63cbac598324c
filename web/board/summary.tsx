import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useSummary } from '../data/queries.ts';

export function Summary(): ReactNode {
  const { data } = useSummary();
  if (!data) return null;
  return (
    <ul className="summary" aria-label="Summary">
      <li>
        <Link href="?view=list&overdue=true">
          <b>{data.overdue}</b> overdue
        </Link>
      </li>
      <li>
        <b>{data.unassigned}</b> unassigned
      </li>
      <li>
        <b>{data.resolvedLast7Days}</b> resolved in 7 days
      </li>
    </ul>
  );
}
