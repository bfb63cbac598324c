import { z } from '@hono/zod-openapi';
import type { Search } from '../../application/desk/search-tickets.ts';
import { NEVER_DUE, sortFields, type SortField } from '../../application/desk/ticket-query.ts';
import { priorities } from '../../domain/desk/ticket-fields.ts';
import { statuses } from '../../domain/desk/ticket.ts';
import { parseUserId } from '../../domain/shared/index.ts';
import {
  across,
  checked,
  commaSeparated,
  count,
  flag,
  listOf,
  oneOf,
  pagingFields,
  text,
} from '../shared/index.ts';
import { tagsField } from './ticket-input.ts';

const sorts = sortFields.flatMap((field) => [field, `-${field}`] as const);

/** A cursor holds its sort, then the sort value and the number of the last ticket shown. */
const position = <V>(fields: SortField[], value: z.ZodType<V>) =>
  z.tuple([z.enum(fields.flatMap((field) => [field, `-${field}`])), value, z.int()]);

const cursor = z.union([
  position(
    ['createdAt', 'updatedAt', 'dueAt'],
    z.int().min(Date.parse('0001-01-01T00:00:00Z')).max(NEVER_DUE),
  ),
  position(
    ['priority'],
    z
      .int()
      .min(0)
      .max(priorities.length - 1),
  ),
  position(['title'], text({ min: 0, max: 1000 })),
]);

const assignee = checked<NonNullable<Search['assignee']>>((value) =>
  parseUserId(value.trim()).map((id) =>
    /^me$/i.test(id) ? 'me' : /^none$/i.test(id) ? 'none' : id,
  ),
);

const several = { min: 0, max: 20 };

type List = <T>(schema: z.ZodType<T[]>) => z.ZodType<T[]>;

/** The query and the body take the same filter, but write a list differently. */
const filterWith = (list: List) =>
  z.object({
    status: list(listOf(oneOf(statuses), several))
      .optional()
      .describe('Any of these.'),
    priority: list(listOf(oneOf(priorities), several))
      .optional()
      .describe('Any of these.'),
    tag: list(tagsField).optional().describe('Any of these, in any letter case.'),
    assignee: assignee.optional().describe("An agent's id, `me` or `none`."),
    overdue: flag.optional().describe('Whether it is unresolved and past its due date.'),
    awaitingReply: flag.optional().describe('Whether the requester waits for an answer.'),
    number: count.optional().describe('The ticket with this number.'),
    q: text({ min: 0, max: 200 })
      .optional()
      .describe(
        'Words that must all be in the title or the description. Case, accents and order do not count. ' +
          '`#7` is ticket 7 alone, and `7` is ticket 7 and the text that has a 7.',
      ),
    sort: oneOf(sorts)
      .default('-createdAt')
      .describe('A minus reverses it. No due date counts as the latest.'),
  });

const pageWith = (list: List) =>
  filterWith(list)
    .extend(pagingFields(cursor))
    .refine(
      ({ sort, cursor }) => !cursor || cursor[0] === sort,
      across(['sort', 'cursor'], 'Belongs to another sort. Send the same sort for every page.'),
    );

export const searchQuery = pageWith(commaSeparated);
export const exportQuery = filterWith(commaSeparated);

const oneOrMany = <T>(list: z.ZodType<T[]>): z.ZodType<T[]> =>
  z.preprocess((value) => (typeof value === 'string' ? [value] : value), list);

export const searchBody = pageWith(oneOrMany).meta({
  id: 'TicketSearch',
  example: { status: ['open', 'in_progress'], q: 'vpn', sort: '-priority' },
});

export function toSearch({ sort, cursor, ...filter }: z.output<typeof searchQuery>): Search {
  const order = { field: sort.replace('-', '') as SortField, descending: sort.startsWith('-') };
  return { ...filter, order, cursor: cursor && [cursor[1], cursor[2]] };
}
