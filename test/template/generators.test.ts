import { expect, test } from 'vitest';
import { modifiers, scopes, types } from '../../scripts/new-feature/spec.ts';
import { diceFor } from '../support/stores-agree/dice.ts';
import { cloneProject } from './clone.ts';

const DEPOT = `depot city:text:unique code:text:min=2:max=3:sort notes:text:max=4000:optional
  floor:int:min=-1:max=3:unique:filter --scope tenant`.split(/\s+/);

const PARCEL = `parcel depot:ref weightGrams:int:sort value:decimal fragile:bool:filter
  stage:enum=held,in_transit:filter shipOn:date:optional:sort seenAt:instant:optional
  city:text:unique contact:email --scope tenant`.split(/\s+/);

// Each is also a word of SQL, of JavaScript, or of the generated code.
const NAMES =
  'text date order user from index table filter input public day value fields page'.split(' ');

/** Each type but `ref` once, with modifiers by chance. */
function fieldsBy(dice) {
  const start = dice.between(0, NAMES.length);
  return types
    .filter((type) => type !== 'ref')
    .map((type, at) => [
      NAMES[(start + at) % NAMES.length],
      type === 'enum' ? 'enum=z,a,m-n' : type,
      ...modifiers.filter((modifier) => dice.chance(modifier === 'unique' ? 15 : 50)),
    ])
    .map((parts) => parts.join(':'));
}

test('generated features and a new decision record pass the checks untouched', async () => {
  const clone = cloneProject();
  const dice = await diceFor(Number(process.env.GENERATOR_SEED ?? 9457));
  await clone.script('new:feature', ...DEPOT);
  await clone.script('new:feature', ...PARCEL);
  await clone.script('new:feature', 'trial-entry', ...fieldsBy(dice), '--scope', dice.pick(scopes));
  await clone.script('new:adr', 'Entries [are] final');
  expect(clone.read('docs/adr/README.md')).toMatch(/final\]\(\d{4}-entries-are-final\.md\)/);

  const changed = clone
    .git('ls-files', '--modified', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  await clone.succeeds('npx', 'prettier', '--check', '--ignore-unknown', ...changed);
  await clone.succeeds('npx', 'eslint', '--no-warn-ignored', ...changed);
  await clone.succeeds('npx', 'tsc', '--build', 'src');
  const paths = 'STORES_AGREE_PATHS=/depots|/parcels|/trial-entries';
  const files = ['depots', 'parcels', 'trial-entries', 'guards/generated', 'guards/stores-agree'];
  expect(await clone.succeeds('env', paths, 'npm', 'test', '--', ...files)).toMatch(
    /Test Files {2}11 passed/,
  );
  await clone.script('openapi:breaking', 'HEAD');
  expect(
    JSON.parse(clone.read('docs/api/openapi.v1.json')).components.schemas.NewDepot,
  ).toMatchObject({
    properties: { code: { minLength: 2, maxLength: 3 }, floor: { minimum: -1, maximum: 3 } },
  });

  await clone.refuses('new:feature', ['trial-entry'], /already taken/);
  await clone.refuses('new:feature', ['crate', 'depot:ref'], /cross scopes.*Type --scope tenant/);
  await clone.refuses('new:feature', ['result'], /by Result/);
  await clone.refuses('new:adr', [' '], /title/);
  expect(await clone.script('new:feature', '--help')).toMatch(
    new RegExp(types.join('\\b[^]*\\n {2}')),
  );
});

test('db:generate fails and writes nothing, if it must ask and cannot, or its SQL could not run', async () => {
  const clone = cloneProject();
  const path = 'src/infrastructure/notices/tables.ts';
  const tables = clone.read(path);
  expect(await clone.script('db:generate', 'platform')).toContain('No schema changes');
  await clone.refuses('db:generate', ['notices'], /the platform's/);

  clone.write(path, tables.replace("'detail'", "'renamed'"));
  await clone.refuses('db:generate', ['platform'], /there is no terminal/);
  const withEq = tables.replace('{ sql }', '{ eq }').replace(/sql`.*`/, "eq(table.detail, 'a')");
  clone.write(path, withEq);
  await clone.refuses('db:generate', ['platform'], /write the value out/);
  clone.write(path, tables.replace('    portal:', "    mood: pgEnum('mood', ['a'])('mood'),\n$&"));
  await clone.refuses('db:generate', ['platform'], /Export its pgEnum/);
  clone.write(path, `${tables}\nthrow new Error('Broken');`);
  await clone.refuses('db:generate', ['platform'], /No migration was written/);
});
