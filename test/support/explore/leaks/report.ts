import { scriptOf } from '../script.ts';

const MAX_LINES = 6;

const show = (text) => text?.slice(0, 120).replace(/"\$\d+:\d+"/g, 'an id') ?? 'nothing';

/** The last step has the `differences` between its answer and the one that it got alone. */
export function leakReport(steps, by) {
  const { party, caller, differences } = steps.at(-1);
  const other = steps.find((step) => step.party && step.party !== party)?.party.label ?? 'others';
  // Where the status differs, so does all the rest.
  const outcome = differences.filter(([path]) => /^(status|body\.code)$/.test(path));
  return [
    `The last answer to ${caller.label} depends on what ${other} has done.`,
    '',
    scriptOf(steps),
    '',
    ...(outcome.length > 0 ? outcome : differences)
      .slice(0, MAX_LINES)
      .map(
        ([path, beside, alone]) => `${path}: ${show(beside)}, but ${show(alone)} without ${other}`,
      ),
    '',
    `The usual cure is to put the ${by} into each query and each unique constraint, and to look up`,
    "every id that a request refers to with it. Answer for a stranger's row as for one that is missing.",
  ].join('\n');
}
