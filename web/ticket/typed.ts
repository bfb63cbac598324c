import type { Schemas } from '../../src/client/index.ts';
import { fromLocalInput, toLocalInput } from '../time.ts';
import type { Ticket } from '../wording.ts';

/** A ticket as its form holds it. */
export interface Typed {
  title: string;
  description: string;
  priority: string;
  tags: string;
  dueAt: string;
}

export const nothingTyped: Typed = {
  title: '',
  description: '',
  priority: 'medium',
  tags: '',
  dueAt: '',
};

export const typedNames = Object.keys(nothingTyped);

export function asTyped({ title, description, priority, tags, dueAt }: Ticket): Typed {
  return { title, description, priority, tags: tags.join(', '), dueAt: toLocalInput(dueAt) };
}

/** What is not given is absent from the body, and so stays as it is. */
export function toBody({ priority, tags, dueAt, ...text }: Partial<Typed>): Schemas['TicketEdit'] {
  return {
    ...text,
    priority: priority as Ticket['priority'] | undefined,
    tags: tags
      ?.split(',')
      .map((tag) => tag.trim())
      .filter(Boolean),
    dueAt: dueAt === '' ? null : dueAt && fromLocalInput(dueAt),
  };
}
