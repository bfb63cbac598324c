import { stringify } from 'csv-stringify/sync';
import type { Ticket } from '../../domain/desk/ticket.ts';

/** Excel takes this form for a date and time, and ISO 8601 for text. */
const inUtc = (time: Date | null): string | undefined =>
  time?.toISOString().slice(0, 19).replace('T', ' ');

const columns: Record<string, (ticket: Ticket) => string | number | undefined> = {
  number: (ticket) => ticket.number,
  title: (ticket) => ticket.title,
  status: (ticket) => ticket.status,
  priority: (ticket) => ticket.priority,
  requester: (ticket) => ticket.requester.name,
  assignee: (ticket) => ticket.assignee?.name,
  tags: (ticket) => ticket.tags.join(', '),
  createdAtUtc: (ticket) => inUtc(ticket.createdAt),
  updatedAtUtc: (ticket) => inUtc(ticket.updatedAt),
  dueAtUtc: (ticket) => inUtc(ticket.dueAt),
  resolvedAtUtc: (ticket) => inUtc(ticket.resolvedAt),
  id: (ticket) => ticket.id,
  description: (ticket) => ticket.description,
};
const cells = Object.values(columns);

const forExcel = {
  record_delimiter: 'windows',
  // A line break of either kind, or a separator of another locale, stays inside its cell.
  quoted_match: /[\r\n;\t]/,
  // Puts an apostrophe before text that would run as a formula.
  escape_formulas: true,
} as const;

/** One piece for each page. The byte order mark (BOM) tells Excel that the file is UTF-8. */
export async function* toCsv(pages: AsyncIterable<readonly Ticket[]>): AsyncIterable<string> {
  // It goes with the first page, so that a store that is down still gives a problem.
  let head = stringify([Object.keys(columns)], { ...forExcel, bom: true });
  for await (const tickets of pages) {
    const rows = tickets.map((ticket) => cells.map((cell) => cell(ticket)));
    yield head + stringify(rows, forExcel);
    head = '';
  }
}
