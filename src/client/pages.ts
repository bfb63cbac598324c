import type { Result, ResultAsync } from 'neverthrow';

/** Each page of a list in turn. It ends after the last page, or after the first problem. */
export async function* pages<Page extends { data: { nextCursor: string | null } }, Problem>(
  fetchPage: (cursor: string | undefined) => ResultAsync<Page, Problem>,
): AsyncGenerator<Result<Page, Problem>, void> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage(cursor);
    yield page;
    cursor = page.isOk() ? (page.value.data.nextCursor ?? undefined) : undefined;
  } while (cursor !== undefined);
}
