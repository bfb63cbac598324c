import { hasAlias } from '../../stores-agree/aliases.ts';
import { scriptOf } from '../script.ts';

const MAX_LINES = 6;

const show = (text) => text?.slice(0, 120).replace(/"\$\d+:\d+"/g, 'an id') ?? 'nothing';

/** Where the status differs, so does all the rest. A warning is known by its code and its words. */
function mostTelling(differences) {
  const outcome = differences.filter(([path]) => /^(status|body\.code)$/.test(path));
  const isTelling = ([path, beside, alone]) =>
    !/warnings\.\d+\.(?!code|detail)/.test(path) && !(beside === undefined && alone === '[]');
  return [outcome, differences.filter(isTelling), differences].find(({ length }) => length > 0);
}

function expectationFor([path, beside, alone]) {
  const isPlain = (value) => value !== undefined && !hasAlias(value);
  if (isPlain(alone)) return `expect(answer).toHaveProperty('${path}', ${alone});`;
  return `expect(answer).not.toHaveProperty('${path}'${alone && isPlain(beside) ? `, ${beside}` : ''});`;
}

/** The last step has the `differences` between its answer and the one that it got alone. */
export function leakReport(steps, by) {
  const { party, caller, differences } = steps.at(-1);
  const other = steps.find((step) => step.party && step.party !== party)?.party.label ?? 'others';
  const telling = mostTelling(differences);
  return [
    `The last answer to ${caller.label} depends on what ${other} has done.`,
    '',
    scriptOf(steps, expectationFor(telling[0])),
    '',
    ...telling
      .slice(0, MAX_LINES)
      .map(
        ([path, beside, alone]) => `${path}: ${show(beside)}, but ${show(alone)} without ${other}`,
      ),
    '',
    `The usual cure is to put the ${by} into each query and each unique constraint, and to look up`,
    "every id that a request refers to with it. Answer for a stranger's row as for one that is missing.",
  ].join('\n');
}
