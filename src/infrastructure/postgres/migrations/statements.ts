import { isComment, replaceQuoted } from '../sql-text.ts';

export interface Statement {
  /** As it was written, with the comments before it. */
  readonly text: string;
  /** From its first word on, as long as that part of `text`. All that is quoted is blanked out. */
  readonly code: string;
}

export const REWRITE = /^--> rewrite +(\S+)/;
const BREAKPOINT = '--> statement-breakpoint';

/** The one body of a function that is not quoted. */
const ATOMIC_BODY = /\bbegin\s+atomic\s(?:[^]*?;)??\s*end\b/gi;

function blank(quoted: string): string {
  const filler = REWRITE.test(quoted) ? '\0' : isComment(quoted) ? ' ' : '"';
  return filler.repeat(quoted.length);
}

/** Cuts after each semicolon that ends a statement, at each breakpoint, and around each rewrite. */
export function statementsIn(migration: string): Statement[] {
  const sql = replaceQuoted(migration, (quoted) =>
    quoted.startsWith('--') ? quoted.replaceAll(BREAKPOINT, '\n;') : quoted,
  );
  const code = replaceQuoted(sql, blank).replace(ATOMIC_BODY, (body) => body.replaceAll(';', ' '));
  return [...code.matchAll(/\0+|[^;\0]*;|[^;\0]+/g)].map(({ 0: part, index }) => ({
    text: sql.slice(index, index + part.length),
    code: part.trimStart(),
  }));
}
