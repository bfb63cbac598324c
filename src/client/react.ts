import {
  createContext,
  createElement,
  use,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createClient, type Client } from './client.ts';
import { createIssueStore, type IssueStore } from './issue-store.ts';
import type { Issue } from './issues.ts';
import type { Handlers } from './report.ts';
import type { Connection } from './send.ts';

export { fieldErrors } from './field-errors.ts';

interface Provided {
  client: Client;
  store: IssueStore;
}

const Context = createContext<Provided | undefined>(undefined);

type Props = Connection & Pick<Handlers, 'onIssue'> & { children?: ReactNode };

/** Makes one client from its first props. Give it a new `key` to start again, as for a new user. */
export function ClientProvider({ children, onIssue, ...connection }: Props): ReactNode {
  const handler = useRef(onIssue);
  useEffect(() => {
    handler.current = onIssue;
  });
  // eslint-disable-next-line react-hooks/refs -- It is read when a call ends, never in a render.
  const [value] = useState((): Provided => {
    const store = createIssueStore();
    const client = createClient({
      ...connection,
      onNotices: store.setNotices,
      onIssue(issues, correlationId) {
        store.report(issues);
        handler.current?.(issues, correlationId);
      },
    });
    return { client, store };
  });
  return createElement(Context, { value }, children);
}

function useProvided(): Provided {
  const provided = use(Context);
  if (!provided) throw new Error('Put a ClientProvider above this component.');
  return provided;
}

export const useClient = (): Client => useProvided().client;

export function useIssues(): { issues: Issue[] } & Pick<IssueStore, 'report' | 'dismiss'> {
  const { subscribe, current, report, dismiss } = useProvided().store;
  return { issues: useSyncExternalStore(subscribe, current, current), report, dismiss };
}
