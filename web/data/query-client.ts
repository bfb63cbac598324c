import { QueryClient } from '@tanstack/react-query';
import {
  issuesOf,
  pages,
  type AnyAnswer,
  type AnyCall,
  type Issue,
  type Problem,
} from '../../src/client/index.ts';

const POLL_MS = 4000;

/** TanStack Query wants a throw. This is the only place where a Result becomes one. */
class ReadFailure extends Error {
  readonly issues: Issue[];
  readonly status: Problem['status'];

  constructor(answer: AnyAnswer) {
    super('A read failed');
    this.issues = issuesOf(answer).filter(({ kind }) => kind !== 'notice');
    this.status = answer.isErr() ? answer.error.status : undefined;
  }
}

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: ReadFailure;
  }
}

export async function dataOf<Data>(call: AnyCall<Data>): Promise<Data> {
  const answer = await call;
  if (answer.isErr()) throw new ReadFailure(answer);
  return answer.value.data;
}

export async function allOf<Item>(
  fetchPage: (cursor?: string) => AnyCall<{ items: Item[]; nextCursor: string | null }>,
): Promise<Item[]> {
  const items: Item[] = [];
  for await (const page of pages(fetchPage)) {
    if (page.isErr()) throw new ReadFailure(page);
    items.push(...page.value.data.items);
  }
  return items;
}

/** The client does the retrying. A write is never queued while offline: it fails, and says so. */
export const createQueryClient = (): QueryClient =>
  new QueryClient({
    defaultOptions: {
      queries: {
        retry: false,
        refetchInterval: POLL_MS,
        networkMode: 'always',
        refetchOnReconnect: true,
      },
      mutations: { networkMode: 'always' },
    },
  });
