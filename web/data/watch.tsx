import { useQuery, useQueryClient, type QueryClient, type QueryKey } from '@tanstack/react-query';
import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { validate as isUuid } from 'uuid';
import { issuesOf, type Client } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';
import { dataOf, type ReadFailure } from './query-client.ts';

const POLL_MS = 3500;

interface Watching {
  /** A read waits for this. If it went first, a change between it and the marks would be missed. */
  isReady: boolean;
  error: ReadFailure | null;
}

const Context = createContext<Watching>({ isReady: false, error: null });

export const useWatch = (): Watching => use(Context);

/** Each mark, with the start of the keys of the reads that it stands for. */
async function readMarks(client: Client, ticket?: string): Promise<[QueryKey, string | null][]> {
  const call = client.getChanges({ query: { ticket }, quiet: true });
  const marks = await dataOf(call);
  // Notices need no mark, since they come with every answer.
  const notices = issuesOf(await call).map(({ detail, active }) => [detail, active]);
  return [
    [['tickets'], marks.tickets],
    [['roster'], marks.roster],
    [['ticket', ticket], marks.ticket],
    [['notices'], JSON.stringify(notices)],
  ];
}

async function readAgain(queries: QueryClient, queryKey: QueryKey): Promise<void> {
  // A read that is under way may have started before the change.
  await queries.cancelQueries({ queryKey });
  await queries.invalidateQueries({ queryKey });
}

/** The page's only poll. It reads again what has changed, and what could not be read before. */
export function Watch({ ticket, children }: { ticket?: string; children: ReactNode }): ReactNode {
  const client = useClient();
  const queries = useQueryClient();
  const [seen] = useState(() => new Map<string, string | null>());

  const { isFetched, error } = useQuery({
    queryKey: ['changes', ticket],
    async queryFn() {
      const marks = await readMarks(client, isUuid(ticket) ? ticket : undefined);
      const changed = marks.filter(([key, mark]) => seen.get(key.join()) !== mark);
      for (const [key, mark] of changed) seen.set(key.join(), mark);
      // The next poll waits for these, or on a slow line it would cancel them for ever.
      await Promise.all(changed.map(([key]) => readAgain(queries, key)));
      await queries.refetchQueries({
        type: 'active',
        predicate: ({ queryKey, state }) => queryKey[0] !== 'changes' && !!state.error?.mayPass,
      });
      return null;
    },
    refetchInterval: POLL_MS,
    staleTime: 0,
    gcTime: 0,
  });

  const watching = useMemo(() => ({ isReady: isFetched, error }), [isFetched, error]);
  return <Context value={watching}>{children}</Context>;
}

/** Polls now. The effect of a write, or the reason for its refusal, then shows by itself. */
export const catchUp = (queries: QueryClient): void =>
  void queries.invalidateQueries({
    predicate: ({ queryKey }) => queryKey[0] === 'changes' || queryKey[0] === 'notices',
  });
