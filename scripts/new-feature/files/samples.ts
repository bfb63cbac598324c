import { rangeOf } from '../bounds.ts';
import type { Field, Spec } from '../spec.ts';
import { kindOf, namesOf } from './kinds.ts';
import { fromTargets, having, lines, refsOf, source, when } from './source.ts';

// The rows that the generated tests make, and what those tests can therefore expect.

const MOST_ROWS = 5;

function choicesOf(field: Field): number {
  const { type, values } = field;
  if (type === 'int') return rangeOf(field).max - rangeOf(field).min + 1;
  return type === 'bool' || type === 'ref' ? 2 : type === 'enum' ? values.length : Infinity;
}

/** A unique field with few values allows few rows, and what is referred to may have such a field. */
export const rowCountOf = (spec: Spec): number =>
  Math.min(MOST_ROWS, ...having(spec, 'unique').map(choicesOf));

/** After how many rows a field's values come again. A parent with no samples is new each time. */
const periodOf = (field: Field): number => (field.unique || field.target?.example ? Infinity : 2);

const NULL_ROW = 2;

/** The rows in the field's ascending order, by their numbers. */
export function orderOf(field: Field, spec: Spec): number[] {
  const rank = (n: number): number =>
    field.optional && n % 3 === NULL_ROW ? MOST_ROWS : n % periodOf(field);
  return Array.from({ length: rowCountOf(spec) }, (_, n) => n).sort((a, b) => rank(a) - rank(b));
}

function valueOf(field: Field, spec: Spec): string {
  const period = spec.isStarter ? Infinity : periodOf(field);
  const value = kindOf(field).sample(period === Infinity ? 'n' : `(n % ${period})`);
  return `${field.name}: ${field.optional ? `n % 3 === ${NULL_ROW} ? null : ${value}` : value},`;
}

export function samplesFile(spec: Spec): string {
  const { fields } = spec;
  const hasParents = refsOf(spec).length > 0;
  const body = `{\n${lines(fields.map((field) => valueOf(field, spec)))}\n}`;
  return source(
    [
      [
        '../../../src/domain/__things-path__/__thing-file__.ts',
        fields.map((field) => namesOf(field).values),
      ],
      ...fromTargets(spec, '../__things-path__/samples.ts', 'nth__Thing__'),
    ],
    `/** The fields of ${hasParents ? "a caller's" : 'the'} nth __thing words__.${when(!spec.isStarter, ' Those that need not be unique repeat.')} */
    export const sample__Thing__ = ${hasParents ? 'async (caller, n)' : '(n)'} => (${body});

    /** Makes it, and those before it, if the caller has fewer. */
    export async function nth__Thing__(caller, n) {
      const all = (await caller.all('__things-path__')).reverse();
      while (all.length <= n)
        all.push((await caller.post('__things-path__', ${sampleCall(spec, 'all.length', 'caller')})).body);
      return all[n];
    }`,
  );
}

export const sampleCall = (spec: Spec, n: string | number, caller = 'user'): string =>
  refsOf(spec).length > 0 ? `await sample__Thing__(${caller}, ${n})` : `sample__Thing__(${n})`;
