import {
  keepPreviousData,
  useInfiniteQuery,
  useQuery,
  type QueryKey,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Client, Data, Input, Schemas } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';
import { allOf, dataOf, type ReadFailure } from './query-client.ts';
import { useWatch } from './watch.tsx';

// A read is quiet: its failure is shown where its data would be.
const quiet = true;
const limit = 200;

export type TicketQuery = NonNullable<Input<'listTickets'>['query']>;

export function useCaller(): UseQueryResult<Schemas['Caller']> {
  const client = useClient();
  return useQuery({ queryKey: ['caller'], queryFn: () => dataOf(client.getCaller({ quiet })) });
}

/** Decides only which controls are worth showing. The service decides what is allowed. */
export function useRoles(): { isAgent: boolean; isAdmin: boolean } {
  const roles = useCaller().data?.roles ?? [];
  const isAdmin = roles.includes('admin');
  return { isAdmin, isAgent: isAdmin || roles.includes('agent') };
}

/** A failure that every read would meet, such as no connection or a refused token. */
export function useOutage(): ReadFailure | null {
  const caller = useCaller();
  return useWatch().error ?? caller.error;
}

/** The start of the key names the mark that keeps the read up to date. */
function useWatched<Value>(
  queryKey: QueryKey,
  read: (client: Client, signal: AbortSignal) => Promise<Value>,
  isAllowed = true,
): UseQueryResult<Value> {
  const client = useClient();
  return useQuery({
    queryKey,
    queryFn: ({ signal }) => read(client, signal),
    enabled: useWatch().isReady && isAllowed,
    placeholderData: keepPreviousData,
  });
}

export const useSummary = (): UseQueryResult<Schemas['Summary']> =>
  useWatched(['tickets', 'summary'], (client) => dataOf(client.getSummary({ quiet })));

export const useTickets = (query: TicketQuery): UseQueryResult<Data<'listTickets'>> =>
  useWatched(['tickets', 'page', query], (client, signal) =>
    dataOf(client.listTickets({ query, signal, quiet })),
  );

/** A short page at first, and longer ones for someone who asks for more. */
export function useColumn(query: TicketQuery): UseInfiniteQueryResult<Schemas['Ticket'][]> {
  const client = useClient();
  return useInfiniteQuery({
    queryKey: ['tickets', 'column', query],
    queryFn: ({ pageParam, signal }) =>
      dataOf(client.listTickets({ query: { ...query, ...pageParam }, signal, quiet })),
    initialPageParam: {},
    getNextPageParam: ({ nextCursor }) => (nextCursor ? { cursor: nextCursor, limit: 100 } : null),
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    enabled: useWatch().isReady,
    placeholderData: keepPreviousData,
  });
}

export const ticketKey = (id: string): QueryKey => ['ticket', id, 'fields'];
export const commentsKey = (id: string): QueryKey => ['ticket', id, 'comments'];

export const useTicket = (id: string): UseQueryResult<Schemas['Ticket']> =>
  useWatched(ticketKey(id), (client) => dataOf(client.getTicket({ params: { id }, quiet })));

const pageOf = (id: string, cursor?: string): Input<'listComments'> => ({
  params: { id },
  query: { cursor, limit },
  quiet,
});

export const useComments = (id: string): UseQueryResult<Schemas['Comment'][]> =>
  useWatched(commentsKey(id), (client) =>
    allOf((cursor) => client.listComments(pageOf(id, cursor))),
  );

export const useHistory = (id: string): UseQueryResult<Schemas['TicketEvent'][]> =>
  useWatched(['ticket', id, 'history'], (client) =>
    allOf((cursor) => client.listTicketEvents(pageOf(id, cursor))),
  );

export const useAttachments = (id: string): UseQueryResult<Schemas['Attachment'][]> =>
  useWatched(['ticket', id, 'attachments'], (client) =>
    allOf((cursor) => client.listAttachments(pageOf(id, cursor))),
  );

const collator = new Intl.Collator(undefined, { numeric: true });

/** In order of name. The service gives them in order of id, which means nothing to a person. */
export const useAgents = (): UseQueryResult<Schemas['Agent'][]> =>
  useWatched(
    ['roster'],
    async (client) => {
      const all = await allOf((cursor) => client.listAgents({ query: { cursor, limit }, quiet }));
      return all.toSorted((a, b) => collator.compare(a.name, b.name));
    },
    useRoles().isAgent,
  );

export const useNotices = (): UseQueryResult<Schemas['Notice'][]> =>
  useWatched(['notices'], (client) =>
    allOf((cursor) => client.listNotices({ query: { cursor }, quiet })),
  );
