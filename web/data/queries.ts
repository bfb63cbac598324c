import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Data, Input, Schemas } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';
import { allOf, dataOf } from './query-client.ts';

// A read is quiet: it repeats every few seconds, and its failure is shown where its data would be.
const quiet = true;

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

export function useSummary(): UseQueryResult<Schemas['Summary']> {
  const client = useClient();
  return useQuery({ queryKey: ['summary'], queryFn: () => dataOf(client.getSummary({ quiet })) });
}

export function useTickets(query: TicketQuery): UseQueryResult<Data<'listTickets'>> {
  const client = useClient();
  return useQuery({
    queryKey: ['tickets', query],
    queryFn: ({ signal }) => dataOf(client.listTickets({ query, signal, quiet })),
    placeholderData: keepPreviousData,
  });
}

export function useTicket(id: string): UseQueryResult<Schemas['Ticket']> {
  const client = useClient();
  return useQuery({
    queryKey: ['ticket', id],
    queryFn: () => dataOf(client.getTicket({ params: { id }, quiet })),
  });
}

export function useComments(id: string): UseQueryResult<Schemas['Comment'][]> {
  const client = useClient();
  return useQuery({
    queryKey: ['comments', id],
    queryFn: () =>
      allOf((cursor) => client.listComments({ params: { id }, query: { cursor }, quiet })),
  });
}

export function useHistory(id: string): UseQueryResult<Schemas['TicketEvent'][]> {
  const client = useClient();
  return useQuery({
    queryKey: ['history', id],
    queryFn: () =>
      allOf((cursor) => client.listTicketEvents({ params: { id }, query: { cursor }, quiet })),
  });
}

export function useAgents(): UseQueryResult<Schemas['Agent'][]> {
  const client = useClient();
  return useQuery({
    queryKey: ['agents'],
    queryFn: () => allOf((cursor) => client.listAgents({ query: { cursor }, quiet })),
    enabled: useRoles().isAgent,
  });
}

export function useNotices(): UseQueryResult<Schemas['Notice'][]> {
  const client = useClient();
  return useQuery({
    queryKey: ['notices'],
    queryFn: () => allOf((cursor) => client.listNotices({ query: { cursor }, quiet })),
  });
}
