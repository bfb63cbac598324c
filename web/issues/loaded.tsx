import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useOutage } from '../data/queries.ts';
import { IssueCards } from './issue-card.tsx';

interface Props<Data> {
  query: Pick<UseQueryResult<Data>, 'data' | 'error'>;
  children: (data: Data) => ReactNode;
}

/** A read's states. What was loaded stays through a failure, and with it whatever was typed. */
export function Loaded<Data>({ query: { data, error }, children }: Props<Data>): ReactNode {
  const isInBanner = useOutage() !== null || error?.status === undefined;
  return (
    <>
      {error && (!isInBanner || data === undefined) && <IssueCards issues={error.issues} />}
      {data === undefined
        ? !error && (
            <p role="status" className="quiet">
              Loading…
            </p>
          )
        : children(data)}
    </>
  );
}
