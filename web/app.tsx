import { QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { ClientOptions } from '../src/client/index.ts';
import { ClientProvider } from '../src/client/react.ts';
import { createQueryClient } from './data/query-client.ts';
import { Frame } from './frame.tsx';
import { baseUrl } from './settings.ts';

interface Props extends Pick<ClientOptions, 'token'> {
  /** Offered when the token is no longer accepted. */
  signIn?: () => void;
  /** The controls of the session, for the header. */
  children: ReactNode;
}

/** The desk of one user. The cache lives here, so that the next user sees nothing of it. */
export function App({ token, signIn, children }: Props): ReactNode {
  const [queries] = useState(createQueryClient);
  return (
    <ClientProvider baseUrl={baseUrl} token={token}>
      <QueryClientProvider client={queries}>
        <Frame account={children} signIn={signIn} />
      </QueryClientProvider>
    </ClientProvider>
  );
}
