import type { Result } from 'neverthrow';
import { fold, parseText, type Checked, type Flaw } from '../shared/index.ts';
import { loosen, withoutInvisible } from './loose-text.ts';

export type Title = Checked<'Title'>;
export type Description = Checked<'Description'>;
export type Tag = Checked<'Tag'>;

/** From least to most urgent, which is also their sort order. */
export const priorities = ['low', 'medium', 'high', 'critical'] as const;
export type Priority = (typeof priorities)[number];

export const titleLength = { min: 1, max: 200 };
export const descriptionLength = { min: 0, max: 10_000 };
export const tagLength = { min: 1, max: 50 };
export const maxTags = 20;

export const parseTitle = (text: string): Result<Title, Flaw> =>
  parseText(text.trim(), titleLength);

export const parseDescription = (text: string): Result<Description, Flaw> =>
  parseText(text, descriptionLength);

export const parseTag = (text: string): Result<Tag, Flaw> => parseText(text.trim(), tagLength);

const singleSpaced = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Titles sort by this key, and tags are found by it. It is stored, and cursors hold it. */
export const keyOf = (text: Title | Tag): string => singleSpaced(fold(text));

/** A title is a possible duplicate of another that has the same loose key. */
export const looseKeyOf = (title: Title): string => singleSpaced(loosen(title));

/** Keeps the first spelling of each tag. */
export function distinctTags(tags: readonly Tag[]): Tag[] {
  const keys = tags.map((tag) => keyOf(withoutInvisible(tag) as Tag));
  return tags.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}

/** What people may write on a ticket. */
export interface TicketFields {
  readonly title: Title;
  readonly description: Description;
  readonly priority: Priority;
  readonly tags: readonly Tag[];
  readonly dueAt: Date | null;
}
