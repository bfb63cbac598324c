import type { Warning } from '../../domain/shared/declaration.ts';

/**
 * Warnings travel in Outcomes. A throw or a timeout has no Outcome, so each request and each job
 * also keeps this copy of its warnings so far. Only then is `all` called.
 */
export interface WarningLog {
  /** The ids that the request has made, in order. A warning's key must not depend on them. */
  readonly newIds: string[];
  /** Sets the warnings of the steps that have ended. */
  readonly setEnded: (warnings: readonly Warning[]) => void;
  /** Follows the list that a running use case adds to. Gives a function for when that has ended. */
  readonly watch: (warnings: readonly Warning[]) => () => void;
  /** Gives a way back to this moment, for a transaction that runs again. */
  readonly bookmark: () => () => void;
  readonly all: () => Warning[];
}

export function openWarningLog(): WarningLog {
  const newIds: string[] = [];
  let ended: readonly Warning[] = [];
  let running: (readonly Warning[])[] = [];
  return {
    newIds,
    setEnded: (warnings) => void (ended = warnings),
    watch(warnings) {
      running = [...running, warnings];
      return () => void (running = running.filter((other) => other !== warnings));
    },
    bookmark() {
      const before = { ended, running, ids: newIds.length };
      return () => {
        ({ ended, running } = before);
        newIds.splice(before.ids);
      };
    },
    all: () => inOrder([...ended, ...running.flat()]),
  };
}

/** Those about the input come last, as the first to go when there are too many. */
export const inOrder = (warnings: readonly Warning[]): Warning[] => [
  ...warnings.filter(({ source }) => !source),
  ...warnings.filter(({ source }) => source),
];
