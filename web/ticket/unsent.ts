import { useQueryClient } from '@tanstack/react-query';
import { useDraft, useDraftReader, type Draft } from '../data/use-draft.ts';
import { trayKey, type Chosen } from '../files/use-tray.ts';

// What waits in a ticket's comment form. A move must not leave it there unnoticed.

const blank = { body: '', internal: false };
const nameOf = (id: string): string => `comment ${id}`;

export const useCommentDraft = (id: string): Draft<typeof blank> => useDraft(nameOf(id), blank);

export function useUnsent(): (id: string) => { hasText: boolean; hasFiles: boolean } {
  const [read, queries] = [useDraftReader(), useQueryClient()];
  return (id) => ({
    hasText: Boolean((read(nameOf(id)) as typeof blank | undefined)?.body.trim()),
    hasFiles: (queries.getQueryData<Chosen[]>(trayKey(id)) ?? []).some((one) => !one.isSending),
  });
}
