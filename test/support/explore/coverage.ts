import { beyondReach } from '../stores-agree/own.ts';

const CURE = `Give the endpoint's schema a valid example, or give the test what it lacks:
\`claims\`, \`callers\`, \`ports\`, or starting data with \`given\`. If another feature's endpoint
spoils the data, put its id in \`ignore\`. See docs/recipes/races-and-leaks.md.`;

/** A write has succeeded if it has stored something, also where its job then failed. */
export const succeeded = ({ operation, answer, stored }) =>
  operation.writes ? stored : answer.status < 400;

/** Counts how each operation was answered, so that a run which tried nothing is no pass. */
export function openCoverage(operations, isEnough = succeeded) {
  const refusals = new Map(operations.map(({ id }) => [id, new Map()]));
  const [reached, written] = [new Set(), new Set()];

  function note(step) {
    const { status, body } = step.answer;
    if (isEnough(step)) reached.add(step.operation.id);
    if (step.stored) written.add(step.operation.id);
    if (succeeded(step)) return;
    const [fault] = body.errors ?? [];
    const why = fault
      ? `${fault.pointer ?? fault.parameter ?? fault.header}: ${fault.detail}`
      : body.detail;
    const kind = status < 400 ? `${status}, with nothing stored` : `${status} ${body.code}`;
    refusals.get(step.operation.id)?.set(kind, why ? `${kind} (${why})` : kind);
  }

  const lineFor = ({ id, method, path }) =>
    `  ${method} ${path}: ${[...refusals.get(id).values()].join('; ') || 'no caller may call it'}`;
  const writes = operations.filter((one) => one.writes);
  const hasWritten = () => writes.some(({ id }) => written.has(id));

  /** Throws if no write has succeeded, and names the other operations that never did. */
  function conclude(path) {
    if (!hasWritten()) {
      const answers =
        writes.length > 0
          ? writes.map(lineFor)
          : [
              "  It has no endpoint that writes. Give a list, with the path that writes what it reads: ['/a', '/b'].",
            ];
      throw new Error(
        [`No write to ${path} succeeded, so nothing was tested.`, ...answers, CURE].join('\n'),
      );
    }
    const missed = operations.filter(({ id }) => !reached.has(id) && !beyondReach.includes(id));
    if (missed.length > 0)
      console.warn(
        [
          `Warning: no request got through to these, so they are not tested:`,
          ...missed.map(lineFor),
        ].join('\n'),
      );
  }

  return { note, conclude, hasWritten };
}
