// To Postgres, all that is not ASCII is a letter. Within a name, $ and E begin no literal.
const LETTER = 'A-Za-z_\\x80-\\uffff';
const ESCAPED = String.raw`'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'`;
const NEXT_LINE = String.raw`[ \t\f]*(?:--[^\n\r]*)?[\n\r](?:[ \t\f\n\r]|--[^\n\r]*[\n\r])*`;

const TOKEN = new RegExp(
  [
    String.raw`--[^\n\r]*|/\*|'[^']*'|"[^"]*"`,
    // A literal goes on in one that follows on the next line, and so do its escapes.
    String.raw`(?<![${LETTER}\d$])[Ee]${ESCAPED}(?:${NEXT_LINE}${ESCAPED})*`,
    String.raw`(?<![${LETTER}\d$])(\$(?:[${LETTER}][${LETTER}\d]*)?\$)[^]*?\1`,
  ].join('|'),
  'g',
);

/** Comments nest. Undefined for one that never ends. */
function endOfComment(sql: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: mark, index } of sql.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return start + index + 2;
  }
  return undefined;
}

/** Replaces each comment, literal and quoted name. One with no end stays, for Postgres to refuse. */
export function replaceQuoted(sql: string, by: (quoted: string) => string): string {
  let [result, done] = ['', 0];
  for (;;) {
    TOKEN.lastIndex = done;
    const found = TOKEN.exec(sql);
    const end = found?.[0] === '/*' ? endOfComment(sql, found.index) : TOKEN.lastIndex;
    if (!found || end === undefined) return result + sql.slice(done);
    result += sql.slice(done, found.index) + by(sql.slice(found.index, end));
    done = end;
  }
}

export const isComment = (quoted: string): boolean => /^[-/]/.test(quoted);

/** The SQL with no comments, literals or quoted names, in which a keyword can be looked for. */
export const withoutQuoted = (sql: string): string => replaceQuoted(sql, () => ' ');
