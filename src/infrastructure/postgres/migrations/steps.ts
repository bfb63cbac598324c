import { COMMENT, QUOTED } from '../sql-text.ts';

/** A part of a migration that commits by itself. */
export interface Step {
  readonly kind: 'transaction' | 'concurrently' | 'rewrite';
  /** SQL, or the name of the rewrite. */
  readonly text: string;
}

const REWRITE = /^--> rewrite +(\S+)/;
const TOKEN = new RegExp(`${COMMENT.source}|${QUOTED.source}|;`, 'gi');

const CONCURRENTLY = /^((create(\s+unique)?|drop)\s+index|reindex\s+\w+)\s+concurrently\b/i;
const NEW_ENUM_VALUE = /^alter\s+type\s.*\sadd\s+value\b/is;
const LEADING_COMMENTS = new RegExp(`^(\\s|${COMMENT.source})*`);

/** Cuts at each semicolon that is not quoted or in a comment, and around each rewrite. */
function statementsIn(sql: string): string[] {
  const cuts = [...sql.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    if (REWRITE.test(token)) return [index, index + token.length];
    return token === ';' ? [index + 1] : [];
  });
  return [0, ...cuts].map((start, index) => sql.slice(start, cuts[index]));
}

/** A migration is one transaction, as far as Postgres allows. */
export function stepsOf(sql: string): Step[] {
  const steps: Step[] = [];
  let open = '';
  function commit(): void {
    if (open) steps.push({ kind: 'transaction', text: open });
    open = '';
  }

  for (const statement of statementsIn(sql)) {
    const rewrite = REWRITE.exec(statement)?.[1];
    const code = statement.replace(LEADING_COMMENTS, '');
    if (rewrite ?? CONCURRENTLY.test(code)) {
      commit();
      steps.push({ kind: rewrite ? 'rewrite' : 'concurrently', text: rewrite ?? code });
    } else if (code !== '' && code !== ';') {
      open += statement;
      // Nothing can use the value until it is committed.
      if (NEW_ENUM_VALUE.test(code)) commit();
    }
  }
  commit();
  // Even an empty migration needs a transaction to be recorded in.
  return steps.length > 0 ? steps : [{ kind: 'transaction', text: '' }];
}
