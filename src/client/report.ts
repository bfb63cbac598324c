import { issuesOf, type Issue } from './issues.ts';
import type { AnyAnswer, Operation } from './types.ts';

export interface Handlers {
  /** Gets all the issues of a call that had any. Without it, each notice is printed once. */
  onIssue?: (issues: Issue[], correlationId: string) => void;
  /** Gets the notices in force, even none, from each answer that lists them all. For a banner. */
  onNotices?: (notices: Issue[]) => void;
}

function printEachNoticeOnce(): (issues: Issue[]) => void {
  const printed = new Set<string>();
  return (issues) => {
    for (const { kind, code, title, detail } of issues) {
      // A notice from a header has its title for a detail, and adds nothing to one already printed.
      const key = detail === title ? code : `${code} ${detail}`;
      if (kind !== 'notice' || printed.has(key)) continue;
      printed.add(code).add(key);
      console.warn(`${code}: ${detail}`);
    }
  };
}

export function createReporter({ onIssue = printEachNoticeOnce(), onNotices }: Handlers) {
  return (operation: Operation, answer: AnyAnswer, quiet = false): void => {
    if (answer.isErr() && answer.error.code === 'client.aborted') return;
    const issues = issuesOf(answer);
    const listsNotices =
      answer.isOk() &&
      answer.value.status !== 204 &&
      operation.path.startsWith('/api/') &&
      // Every JSON answer may have this one, whichever parts the service has.
      operation.warnings.includes('service.degraded');
    try {
      if (listsNotices) onNotices?.(issues.filter(({ kind }) => kind === 'notice'));
      if (issues[0] && !quiet) onIssue(issues, issues[0].correlationId);
    } catch (thrown) {
      // A faulty handler must not turn a write that succeeded into a rejection.
      console.error(thrown);
    }
  };
}
