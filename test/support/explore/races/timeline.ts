import { openSeen } from '../../stores-agree/seen.ts';

/** Steps that were played one at a time, and the rows that they left. It can go back to a `mark`. */
export function openTimeline({ database, atStart, play }, onPlayed = () => {}) {
  let now = { steps: [], rows: atStart };
  let isRestored = false;

  return {
    mark: () => now,
    /** Also for after the database was used for something else. */
    backTo: (mark) => void ([now, isRestored] = [mark, false]),
    seen() {
      const seen = openSeen();
      for (const step of now.steps) seen.learn(step);
      return seen;
    },
    async play(planned) {
      if (!isRestored) await database.restore(now.rows);
      isRestored = true;
      const step = await play(planned, { withRows: true });
      onPlayed(step);
      // A write that was refused has left nothing for later steps.
      if (step.stored || !step.operation.writes)
        now = { steps: [...now.steps, step], rows: step.rows ?? now.rows };
      return step;
    },
  };
}
