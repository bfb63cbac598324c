import { expect, test, vi } from 'vitest';
import { compile } from '../../support/compile.ts';
import { codeIn } from '../../support/recipes.ts';
import { correct, mistaken } from './programs.ts';

const SHORT = 400;

// Each test compiles whole layers, while other files keep the processor busy.
vi.setConfig({ testTimeout: 180_000 });

test.for([7, 6])(
  'under TypeScript %i, each mistake alone gets one short message that names it',
  (version) => {
    const recipes = ['partners', 'server-sent-events', 'erasing'].flatMap(codeIn);
    const { errorsIn } = compile(
      Object.fromEntries([
        ...recipes,
        ...Object.entries(correct).map(([name, code]) => [`api/correct-${name}`, code]),
        ...Object.entries(mistaken).map(([name, [code]]) => [`api/${name}`, code]),
      ]),
      ['api'],
      version,
    );

    for (const [name] of recipes) expect.soft(errorsIn(name), name).toEqual([]);
    for (const name of Object.keys(correct))
      expect.soft(errorsIn(`api/correct-${name}`), name).toEqual([]);
    for (const [name, [, message, length = SHORT]] of Object.entries(mistaken)) {
      const errors = errorsIn(`api/${name}`);
      expect.soft(errors, name).toEqual([expect.stringMatching(message)]);
      expect.soft(errors.join().length, errors.join()).toBeLessThan(length);
    }
  },
);

test('no layer can import outward or sideways, and the failed check leaves nothing in src', () => {
  const imports = {
    'domain/to-application': '../application/shared/page.ts',
    'application/to-infrastructure': '../infrastructure/memory/table.ts',
    'application/to-api': '../api/shared/identity.ts',
    'infrastructure/to-api': '../api/shared/identity.ts',
    'api/to-infrastructure': '../infrastructure/memory/table.ts',
  };
  const { errorsIn, litter } = compile(
    Object.fromEntries(
      Object.entries(imports).map(([name, path]) => [name, `export * from '${path}';`]),
    ),
    ['infrastructure', 'api'],
  );
  for (const name of Object.keys(imports))
    expect.soft(errorsIn(name).join(), name).toMatch(/TS6059|TS6307/);
  expect(litter).toEqual([]);
});
