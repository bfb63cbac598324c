import * as fc from 'fast-check';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { faultIn } from '../../../../src/infrastructure/postgres/migrations/checks.ts';
import { statementsIn } from '../../../../src/infrastructure/postgres/migrations/statements.ts';
import { stepsOf } from '../../../../src/infrastructure/postgres/migrations/steps.ts';
import { withoutQuoted } from '../../../../src/infrastructure/postgres/sql-text.ts';
import { createDatabase } from '../../../support/database.ts';

const seed = 20;

/** All that could be taken for the start or the end of something. */
const noise = fc.string({
  maxLength: 8,
  unit: fc.constantFrom(
    ...`; ' '' " \\ $ $$ $a$ $A$ $é$ -- /* */ * / E é 😀 ( ;commit; ;vacuum;`.split(' '),
    ...[' ', '\n', '\r', '\u2028', '--> statement-breakpoint', '\n--> rewrite a\n'],
  ),
});

const escaped = (text) => `'${text.replace(/['\\\n]/g, '\\$&')}'`;
const inComment = (text) => text.replace(/[*/]/g, '-');

const literal = fc.oneof(
  noise.map((text) => `'${text.replaceAll("'", "''")}'`),
  noise.map((text) => `e${escaped(text)}`),
  fc.tuple(noise, noise).map(([a, b]) => `E${escaped(a)} -- '\n ${escaped(b)}`),
  // This name ends in an E, and the literal after it has no escapes.
  noise.map((text) => `name'${text.replaceAll("'", '')}\\'`),
  fc
    .tuple(fc.constantFrom('$$', '$a$', '$A$', '$é$', '$_1$'), noise)
    .filter(([tag, text]) => (text + tag).indexOf(tag) === text.length)
    .map(([tag, text]) => tag + text + tag),
);
const name = fc.oneof(
  noise.map((text) => `"a${text.replaceAll('"', '""')}"`),
  fc.constantFrom('a$$', 'a$a$', 'é$a$'),
);
const gap = fc.oneof(
  fc.constantFrom(' ', '\r\n'),
  fc
    .tuple(noise, fc.constantFrom('\n', '\r'))
    .map(([text, end]) => ` -- ${text.replace(/[\n\r>]/g, '')}${end}`),
  fc.tuple(noise, noise).map(([a, b]) => `/* /* ${inComment(a)} */ ${inComment(b)} */`),
);
const statement = fc
  .tuple(gap, gap, literal, gap, name, gap)
  .map(([a, b, value, c, as, d]) => `${a}select ${b}${value} ${c}as ${as}${d};`);

test('a script is cut where Postgres cuts it, and nothing quoted is taken for code', async () => {
  const client = new pg.Client(await createDatabase());
  await client.connect();
  onTestFinished(() => client.end());
  const property = fc.asyncProperty(
    fc.array(statement, { minLength: 2, maxLength: 5 }),
    async (all) => {
      const script = all.join('');
      expect(await client.query(script)).toHaveLength(all.length);
      expect(statementsIn(script).map(({ text }) => text)).toEqual(all);
      expect(stepsOf(script)).toEqual([{ kind: 'transaction', text: script }]);
      expect(faultIn(Buffer.from(script))).toBeUndefined();
      expect(withoutQuoted(script)).not.toMatch(/commit|vacuum|['"]/);
    },
  );
  await fc.assert(property, { seed, numRuns: 400 });
});

test('a statement that needs a step of its own is found after any other', () => {
  const build = 'create index concurrently a on b (c);';
  const breakpoint = fc.constantFrom('', '--> statement-breakpoint\n');
  const property = fc.property(
    statement,
    breakpoint,
    gap,
    statement,
    (before, mark, space, after) => {
      expect(stepsOf(before + mark + space + build + after)).toEqual([
        { kind: 'transaction', text: before },
        { kind: 'concurrently', text: build },
        { kind: 'transaction', text: after },
      ]);
    },
  );
  fc.assert(property, { seed, numRuns: 400 });
});

test('of any text, even with a quote that never ends, nothing is lost', () => {
  const anyText = fc.array(noise).map((parts) => parts.join('').replaceAll('breakpoint', ''));
  const property = fc.property(anyText, (sql) => {
    expect(statementsIn(sql).reduce((all, { text }) => all + text, '')).toBe(sql);
  });
  fc.assert(property, { seed, numRuns: 1000 });
  expect(stepsOf('select 1; /* /* */ drop table a;')[0].text).toContain('drop table a');
});
