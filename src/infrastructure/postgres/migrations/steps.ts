import { REWRITE, statementsIn } from './statements.ts';

/** A part of a migration that commits by itself. */
export interface Step {
  readonly kind: 'transaction' | 'concurrently' | 'rewrite';
  /** SQL, or the name of the rewrite. */
  readonly text: string;
}

/** What Postgres refuses in a transaction, and does while reads and writes go on. */
const CONCURRENT = [
  /^(create(\s+unique)?|drop)\s+index\s+concurrently\b/i,
  /^reindex\b.*\bconcurrently\b/is,
  /^alter\s+table\b.*\bdetach\s+partition\b.*\bconcurrently\b/is,
  /^vacuum\b(?!.*\bfull\b)/is,
];
const NEW_ENUM_VALUE = /^alter\s+type\s.*\sadd\s+value\b/is;

/** A migration is one transaction, as far as Postgres allows. */
export function stepsOf(sql: string): Step[] {
  const steps: Step[] = [];
  let open = '';
  function commit(): void {
    if (open) steps.push({ kind: 'transaction', text: open });
    open = '';
  }

  for (const { text, code } of statementsIn(sql)) {
    const rewrite = REWRITE.exec(text)?.[1];
    if (rewrite ?? CONCURRENT.some((form) => form.test(code))) {
      commit();
      const kind = rewrite ? 'rewrite' : 'concurrently';
      steps.push({ kind, text: rewrite ?? text.slice(-code.length) });
    } else if (code !== '' && code !== ';') {
      open += text;
      // Nothing can use the value until it is committed.
      if (NEW_ENUM_VALUE.test(code)) commit();
    }
  }
  commit();
  // Even an empty migration needs a transaction to be recorded in.
  return steps.length > 0 ? steps : [{ kind: 'transaction', text: '' }];
}
