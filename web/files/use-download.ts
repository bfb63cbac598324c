import { useMutation } from '@tanstack/react-query';
import type { AnyCall, Client } from '../../src/client/index.ts';
import { useClient } from '../../src/client/react.ts';

/** For a whole file, up or down, on a slow line. */
export const TRANSFER_MS = 10 * 60_000;

function save(file: File): void {
  // A blob's URL has this page's origin. With its own type, HTML or SVG could open as a page.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The props of a button that saves a file. A plain link could not carry the token. */
export function useDownload(read: (client: Client, timeoutMs: number) => AnyCall<File>): {
  onClick: () => void;
  'aria-busy': boolean;
} {
  const client = useClient();
  const { mutate, isPending } = useMutation({
    async mutationFn() {
      const answer = await read(client, TRANSFER_MS);
      if (answer.isOk()) save(answer.value.data);
    },
  });
  return { onClick: () => isPending || mutate(), 'aria-busy': isPending };
}
