import { QueryClient } from '@tanstack/react-query';
import {
  issuesOf,
  pages,
  type AnyAnswer,
  type AnyCall,
  type Issue,
  type Problem,
} from '../../src/client/index.ts';

// The marks tell what has changed. This is only for a screen that is opened or looked at again.
const FRESH_MS = 60_000;

/** TanStack Query wants a throw. This is the only place where a Result becomes one. */
export class ReadFailure extends Error {
  readonly issues: Issue[];
  readonly status: Problem['status'];

  constructor(answer: AnyAnswer) {
    super('A read failed');
    this.issues = issuesOf(answer).filter(({ kind }) => kind !== 'notice');
    this.status = answer.isErr() ? answer.error.status : undefined;
  }

  /** Whether the same read is worth making again. */
  get mayPass(): boolean {
    return ![400, 403, 404].includes(this.status ?? 0);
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
        staleTime: FRESH_MS,
        networkMode: 'always',
        refetchOnReconnect: true,
      },
      mutations: { networkMode: 'always' },
    },
  });
