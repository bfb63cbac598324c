import { z } from '@hono/zod-openapi';
import { err, ok, Result } from 'neverthrow';
import { defaultLimit, maxLimit, type Page } from '../../application/shared/page.ts';
import type { Flaw } from '../../domain/shared/fault.ts';
import type { View } from './endpoint.ts';
import { checked, count, cursorFields } from './fields.ts';

const toCursor = (position: unknown): string =>
  Buffer.from(JSON.stringify(position)).toString('base64url');

const decode = Result.fromThrowable((cursor: string): unknown =>
  JSON.parse(Buffer.from(cursor, 'base64url').toString()),
);

/** `limit` and `cursor`. A cursor is the caller's input like any other, so its content is checked. */
export function pagingFields<P>(position: z.ZodType<P>): {
  limit: z.ZodOptional<typeof count>;
  cursor: z.ZodOptional<z.ZodType<P, string>>;
} {
  function parseCursor(marked: string): Result<P, Flaw> {
    const cursor = marked.replace(/\.[\w-]{6}$/, '');
    const content = decode(cursor).unwrapOr(null);
    const parsed = position.safeParse(content);
    return parsed.success && toCursor(content) === cursor
      ? ok(parsed.data)
      : err({ code: 'bad_format', detail: 'Must be a nextCursor from this list, unchanged.' });
  }
  const cursor = checked(parseCursor).optional().describe('The `nextCursor` of the page before.');
  cursorFields.add(cursor);
  return {
    limit: count.optional().meta({
      description: `Items in a page: ${defaultLimit} unless given, at most ${maxLimit}.`,
      example: 10,
    }),
    cursor,
  };
}

interface PageDto<Item> {
  items: Item[];
  nextCursor: string | null;
  total?: number;
}

/** The `response` of an endpoint that lists. With `total`, a page may have the count of all matches. */
export function paged<Item, Dto extends z.ZodType>(
  item: Dto,
  present: (item: Item, view: View) => z.output<Dto>,
  options: { readonly total?: boolean } = {},
): {
  schema: z.ZodType<PageDto<z.output<Dto>>>;
  present: (
    page: Page<Item, unknown> & { readonly total?: number },
    view: View,
  ) => PageDto<z.output<Dto>>;
} {
  const { id, example } = item.meta() ?? {};
  const total = z.int().optional().describe('How many match in all, if you asked.');
  const plain = z.object({
    items: z.array(item),
    nextCursor: z.string().nullable().describe('Null on the last page.'),
  });
  return {
    schema: (options.total ? plain.extend({ total }) : plain).meta({
      id: `${String(id)}Page`,
      example: { items: [example], nextCursor: null },
    }),
    present: (page, view) => ({
      items: page.items.map((entry) => present(entry, view)),
      nextCursor: page.next === undefined ? null : toCursor(page.next),
      ...(options.total && { total: page.total }),
    }),
  };
}
