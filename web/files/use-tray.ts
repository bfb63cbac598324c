import { skipToken, useQuery, useQueryClient, type QueryKey } from '@tanstack/react-query';
import { v4 as uuid } from 'uuid';
import { useClient } from '../../src/client/react.ts';
import { catchUp } from '../data/watch.tsx';
import { formatSize } from './size.ts';
import { TRANSFER_MS } from './use-download.ts';

/** The service's limit. Known here, it is said at once and not after a long upload. */
export const MAX_BYTES = 10 * 2 ** 20;
const TOO_LARGE = `It is too large: the limit is ${formatSize(MAX_BYTES)}.`;

export interface Chosen {
  file: File;
  /** Its idempotency key, so that it is attached once however often it is sent. */
  key: string;
  isSending?: boolean;
  refusal?: string;
}

export interface Tray {
  files: Chosen[];
  add: (files: Iterable<File>) => void;
  remove: (key: string) => void;
  /** Moves the files to that ticket's tray, and uploads them. One that is refused stays there. */
  sendTo: (id: string) => void;
}

export const trayKey = (name: string): QueryKey => ['tray', name];

/**
 * The files that wait in a form, since an attachment cannot be taken back. They are kept in the
 * user's cache, so they outlast a change of screen. `name` is a ticket's id, or `new`.
 */
export function useTray(name: string): Tray {
  const client = useClient();
  const queries = useQueryClient();
  const { data: files = [] } = useQuery<Chosen[]>({
    queryKey: trayKey(name),
    queryFn: skipToken,
    gcTime: Infinity,
  });

  const update = (tray: string, change: (files: Chosen[]) => Chosen[]): void =>
    void queries.setQueryData<Chosen[]>(trayKey(tray), (files = []) => change(files));
  const replace = (tray: string, key: string, ...by: Chosen[]): void =>
    update(tray, (files) => files.flatMap((one) => (one.key === key ? by : one)));

  async function upload(id: string, chosen: Chosen[]): Promise<void> {
    for (const { file, key } of chosen) {
      const answer = await client.addAttachment({
        params: { id },
        body: { file },
        idempotencyKey: key,
        timeoutMs: TRANSFER_MS,
        quiet: true,
      });
      if (answer.isOk()) replace(id, key);
      else {
        const { status, title, detail, errors } = answer.error;
        // A proxy may have a lower limit, and its 413 has no words of ours.
        const refusal =
          status === 413 ? 'It is too large.' : (errors?.[0]?.detail ?? `${title}. ${detail}`);
        replace(id, key, { file, key, refusal });
      }
      catchUp(queries);
    }
  }

  return {
    files,
    add(added) {
      const chosen = [...added].map((file) => ({
        file,
        key: uuid(),
        refusal: file.size > MAX_BYTES ? TOO_LARGE : undefined,
      }));
      update(name, (files) => [...files, ...chosen]);
    },
    remove: (key) => replace(name, key),
    sendTo(id) {
      const all = queries.getQueryData<Chosen[]>(trayKey(name)) ?? [];
      const ready = all.filter(({ file, isSending }) => !isSending && file.size <= MAX_BYTES);
      update(name, () => []);
      update(id, () => all);
      for (const { file, key } of ready) replace(id, key, { file, key, isSending: true });
      void upload(id, ready);
    },
  };
}
