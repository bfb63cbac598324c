import type { Issue } from './issues.ts';

const MAX_KEPT = 200;

export interface IssueStore {
  subscribe: (listener: () => void) => () => void;
  /** The notices in force, then what has been reported and not dismissed, oldest first. */
  current: () => Issue[];
  /** Takes the place of an issue that says the same, so that a repeated failure shows once. */
  report: (issues: Issue[]) => void;
  /** Removes the issues of one call, or of all calls. Notices stay until they end. */
  dismiss: (correlationId?: string) => void;
  setNotices: (notices: Issue[]) => void;
}

const keyOf = ({ code, detail, pointer, parameter, active }: Issue): string =>
  JSON.stringify([code, detail, pointer, parameter, active]);

export function createIssueStore(): IssueStore {
  const listeners = new Set<() => void>();
  let notices: Issue[] = [];
  let reported: Issue[] = [];
  let current: Issue[] = [];

  function publish(): void {
    current = [...notices, ...reported];
    for (const listener of listeners) listener();
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    current: () => current,
    report(issues) {
      const added = issues.filter(({ kind }) => kind !== 'notice');
      const keys = new Set(added.map(keyOf));
      reported = [...reported.filter((issue) => !keys.has(keyOf(issue))), ...added].slice(
        -MAX_KEPT,
      );
      publish();
    },
    dismiss(correlationId) {
      reported = correlationId
        ? reported.filter((issue) => issue.correlationId !== correlationId)
        : [];
      publish();
    },
    setNotices(latest) {
      if (latest.map(keyOf).join() === notices.map(keyOf).join()) return;
      notices = latest;
      publish();
    },
  };
}
