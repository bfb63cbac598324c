import type { Schemas } from '../../src/client/index.ts';
import { fromLocalInput, toLocalInput } from '../time.ts';
import type { Ticket } from '../wording.ts';

/** A ticket as its form holds it. */
export interface Draft {
  title: string;
  description: string;
  priority: string;
  tags: string;
  dueAt: string;
}

export const emptyDraft: Draft = {
  title: '',
  description: '',
  priority: 'medium',
  tags: '',
  dueAt: '',
};

export const draftNames = Object.keys(emptyDraft);

export function draftOf({ title, description, priority, tags, dueAt }: Ticket): Draft {
  return { title, description, priority, tags: tags.join(', '), dueAt: toLocalInput(dueAt) };
}

/** What is absent from the draft is absent from the body, and so stays as it is. */
export function toBody({ priority, tags, dueAt, ...text }: Partial<Draft>): Schemas['TicketEdit'] {
  return {
    ...text,
    priority: priority as Ticket['priority'] | undefined,
    tags: tags?.split(',').filter((tag) => tag.trim() !== ''),
    dueAt: dueAt === '' ? null : dueAt && fromLocalInput(dueAt),
  };
}
