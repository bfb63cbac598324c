export const COMMENT = /--.*|\/\*[^]*?\*\//g;
export const QUOTED = /(\$\w*\$)[^]*?\1|\bE'(?:\\.|''|[^'\\])*'|'[^']*'|"[^"]*"/;

const NO_CODE = new RegExp(`${COMMENT.source}|${QUOTED.source}`, 'gi');

/** The SQL with no comments, literals or quoted names, in which a keyword can be looked for. */
export const withoutQuoted = (sql: string): string => sql.replace(NO_CODE, ' ');
