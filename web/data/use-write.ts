import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import {
  issuesOf,
  type AnyAnswer,
  type AnyCall,
  type Client,
  type Issue,
} from '../../src/client/index.ts';
import { useClient, useIssues } from '../../src/client/react.ts';
import type { Ticket } from '../wording.ts';
import { ticketKey } from './queries.ts';
import { catchUp } from './watch.tsx';

export interface Write<Input> {
  run: (input: Input) => void;
  isPending: boolean;
  /** The input of the last attempt. */
  sent: Input | undefined;
  /** Why the last attempt failed. Empty after a success. */
  issues: Issue[];
}

const isTicket = (data: unknown): data is Ticket => data instanceof Object && 'actions' in data;

/** The cure that a warning offers has to know its ticket. */
const about = ({ id, assignee }: Ticket, issue: Issue): Issue => ({
  ...issue,
  meta: { ticketId: id, assigneeId: assignee?.id, ...(issue.meta as object | undefined) },
});

/**
 * Sends a write, which is over as soon as it is answered. A form sends with `quiet` and shows
 * `issues` itself. The warnings of a success always become toasts, since the form may be gone.
 */
export function useWrite<Data, Input = void>(
  send: (client: Client, input: Input) => AnyCall<Data> | Promise<AnyAnswer<Data>>,
  onDone?: (data: Data, input: Input) => void,
): Write<Input> {
  const client = useClient();
  const queries = useQueryClient();
  const { report } = useIssues();
  // `isPending` is a render late, which is time enough for a second key press.
  const [underWay] = useState(() => new Set<string>());
  const {
    mutate,
    isPending,
    variables,
    data: answer,
  } = useMutation({
    mutationFn: async (input: Input) => send(client, input),
    onSuccess(answer) {
      catchUp(queries);
      if (answer.isErr()) return;
      const { data } = answer.value;
      // An answer that was slow, or is a replay, may be older than what has been read since.
      if (isTicket(data))
        queries.setQueryData<Ticket>(ticketKey(data.id), (known) =>
          known && known.updatedAt > data.updatedAt ? known : data,
        );
      report(issuesOf(answer).map((issue) => (isTicket(data) ? about(data, issue) : issue)));
    },
    onSettled: (_answer, _error, input) => void underWay.delete(JSON.stringify(input)),
  });

  return {
    run(input) {
      if (underWay.has(JSON.stringify(input))) return;
      underWay.add(JSON.stringify(input));
      // Given here, the callback is dropped if the person has left the screen meanwhile.
      mutate(input, { onSuccess: (answer) => answer.isOk() && onDone?.(answer.value.data, input) });
    },
    isPending,
    sent: variables,
    issues: answer?.isErr() ? issuesOf(answer).filter(({ kind }) => kind !== 'notice') : [],
  };
}
