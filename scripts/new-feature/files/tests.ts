import type { Field, Spec } from '../spec.ts';
import { codeOf, namesOf } from './kinds.ts';
import { orderOf, rowCountOf, sampleCall } from './samples.ts';
import { having, lines, list, quoted, refsOf, source, when } from './source.ts';

const NO_SUCH_ID = '019b4a6e-7c00-7000-8000-000000000042';

const errorOf = (field: Field, ending: string): string =>
  `'__thing_code__.${codeOf(field)}_${ending}'`;

const test = (title: string, ...steps: (string | string[])[]): string =>
  `test("${title}", async () => {\nconst user = await member();\n${lines(...steps)}\n});`;

function basics(spec: Spec): string[] {
  const { fields } = spec;
  const required = fields
    .filter(({ optional }) => !optional)
    .map(({ name }) => quoted(`#/${name}`));
  const optional = having(spec, 'optional');
  const cleared = `{ ${list(optional.map(({ name }) => `${name}: null`))} }`;
  return [
    test(
      'are created, read and deleted',
      `const fields = ${sampleCall(spec, 0)};`,
      'const { status, body, headers } = await user.post(path, fields);\n',
      'expect({ status, body }).toMatchObject({ status: 201, body: fields });',
      'expect((await user.get(headers.location)).body).toEqual(body);',
      `expect((await user.delete(headers.location, { 'if-match': '"9"' })).status).toBe(412);`,
      'expect((await user.delete(headers.location)).status).toBe(204);',
      "for (const answer of await tryEach(user, headers.location)) expect(answer.body.code).toBe('__thing_code__.not_found');",
    ),
    when(
      required.length > 0,
      test(
        'need their fields',
        `expect(placesOf(await user.post(path, {}))).toEqual([${list(required)}]);`,
      ),
    ),
    test(
      'are edited field by field, and get a new ETag only with a change',
      `const { location } = (await user.post(path, ${sampleCall(spec, 0)})).headers;`,
      `const fields = ${sampleCall(spec, 1)};`,
      `\nexpect((await user.patch(location, {}, { 'if-match': '"9"' })).status).toBe(412);`,
      "expect(codesOf(await user.patch(location, {}))).toEqual(['request.no_change']);",
      `expect(await user.patch(location, fields)).toMatchObject({ headers: { etag: '"2"' }, body: fields });`,
      when(optional.length > 0, `await user.patch(location, ${cleared});`),
      when(
        optional.length > 0,
        `expect((await user.get(location)).body).toMatchObject(${cleared});`,
      ),
    ),
  ];
}

function listing(spec: Spec): string {
  const [count, sorts] = [rowCountOf(spec), having(spec, 'sort')];
  const filters = having(spec, 'filter').map(({ name }) => quoted(name));
  return test(
    `are listed page by page${when(sorts.length > 0, ', in each order')}${when(filters.length > 0, ', and filtered')}`,
    `const rows = [];\nfor (let n = 0; n < ${count}; n++) rows.push(await nth__Thing__(user, n));`,
    'const listed = (query) => user.all(`${path}?limit=2&${query}`);\n',
    "expect(await listed('')).toEqual(rows.toReversed());",
    "expect(codesOf(await user.get(`${path}?limit=201`))).toEqual(['request.limit_capped']);",
    when(
      !spec.isStarter,
      `expect((await user.get(\`\${path}?limit=1&total=true\`)).body.total).toBe(${count});`,
    ),
    when(
      sorts.length > 0,
      `const orders = { ${list(sorts.map((field) => `${field.name}: [${orderOf(field, spec).join()}]`))} };
      for (const [sort, order] of Object.entries(orders)) {
        const sorted = order.map((n) => rows[n]);
        expect(await listed(\`sort=\${sort}\`)).toEqual(sorted);
        expect(await listed(\`sort=-\${sort}\`)).toEqual(sorted.toReversed());
      }`,
    ),
    when(
      filters.length > 0,
      `for (const field of [${list(filters)}]) {
        const matches = rows.filter((row) => row[field] === rows[0][field]);
        expect(await listed(\`\${field}=\${encodeURIComponent(rows[0][field])}\`)).toEqual(matches.toReversed());
      }`,
    ),
  );
}

/** The same wrong value is refused on a create and on an edit. */
const refusal = (
  title: string,
  code: string,
  wrong: string,
  spec: Spec,
  ...steps: string[]
): string =>
  test(
    title,
    steps,
    `const [fields, wrong] = [${sampleCall(spec, 1)}, ${wrong}];\n`,
    `expect((await user.post(path, { ...fields, ...wrong })).body.code).toBe(${code});`,
    'const { location } = (await user.post(path, fields)).headers;',
    `expect((await user.patch(location, wrong)).body.code).toBe(${code});`,
  );

function rules(spec: Spec): string[] {
  const refs = refsOf(spec);
  return [
    ...having(spec, 'unique').map((field) =>
      refusal(
        `refuse a repeated ${namesOf(field).words}`,
        errorOf(field, 'taken'),
        `{ ${field.name}: first.${field.name} }`,
        spec,
        'const first = await nth__Thing__(user, 0);',
      ),
    ),
    ...refs.map((field) =>
      refusal(
        `refuse an unknown ${namesOf(field).words}`,
        errorOf(field, 'not_found'),
        `{ ${field.name}: '${NO_SUCH_ID}' }`,
        spec,
      ),
    ),
    ...refs.map(({ name, target }) =>
      test(
        `keep their ${name.slice(0, -2)} from being deleted`,
        `const kept = await nth__Thing__(user, 0);`,
        `expect((await user.delete(\`${target?.names['__things-path__'] ?? ''}/\${kept.${name}}\`)).status).toBe(409);`,
      ),
    ),
    when(
      spec.isStarter,
      test(
        'warn of a repeated name, which a strict caller refuses',
        "await user.post(path, { name: 'March' });",
        "const { location } = (await user.post(path, { name: 'April' })).headers;\n",
        "expect((await user.post(path, { name: 'march' }, { prefer: 'handling=strict' })).status).toBe(422);",
        "expect(codesOf(await user.post(path, { name: 'MARCH' }))).toEqual(['__thing_code__.possible_duplicate']);",
        "expect(codesOf(await user.patch(location, { name: 'March' }))).toEqual(['__thing_code__.possible_duplicate']);",
      ),
    ),
    when(
      spec.scope === 'tenant',
      `test('need a token with a tenant', async () => {
        const { user } = await boot(store);
        const answers = [await user.get(path), await user.post(path, new__Thing__Dto.meta().example), ...(await tryEach(user, \`\${path}/${NO_SUCH_ID}\`))];
        for (const { status } of answers) expect(status).toBe(403);
      });`,
    ),
  ];
}

export function apiTestFile(spec: Spec): string {
  const { scope } = spec;
  const member =
    scope === 'tenant'
      ? "(await boot(store)).signIn('ann', [], { org_id: 'acme' })"
      : '(await boot(store)).user';
  return source(
    [
      ['vitest', 'expect, test'],
      ['../../../src/api/__things-path__/dto.ts', 'new__Thing__Dto'],
      ['../../support/index.ts', 'boot, codesOf, onBothStores, placesOf'],
      ['./samples.ts', 'nth__Thing__, sample__Thing__'],
    ],
    `const path = '__things-path__';

    const tryEach = async (caller, location) => [await caller.get(location), await caller.patch(location, {}), await caller.delete(location)];

    onBothStores('__things words__', (store) => {
      const member = async () => ${member};

      ${[...basics(spec), listing(spec), ...rules(spec)].filter(Boolean).join('\n\n')}
    });`,
  );
}

/** They take longer than all the rest, so they have a file that can run beside it. */
export const searchTestFile = ({ scope }: Spec): string =>
  source(
    [['../../support/explore.ts', 'testIsolation, testRaces']],
    lines(
      "testRaces('/__things-path__');",
      when(scope !== 'shared', `testIsolation('/__things-path__', { by: '${scope}' });`),
    ),
  );

/** It needs no other feature's rows. */
export function useCaseTestFile(spec: Spec): string {
  const claims = when(spec.scope === 'tenant', ", [], { org_id: 'acme' }");
  return source(
    [
      ['vitest', 'expect, test'],
      ['../../../src/api/__things-path__/dto.ts', 'new__Thing__Dto'],
      ['../../../src/application/__things-path__/create-__thing-file__.ts', 'create__Thing__'],
      ['../../../src/application/__things-path__/edit-__thing-file__.ts', 'edit__Thing__'],
      ['../../support/index.ts', 'actor, inMemory'],
    ],
    `// A use case is tested here with no HTTP and no database.

    const ann = actor('ann'${claims});
    const fields = new__Thing__Dto.parse(new__Thing__Dto.meta().example);

    ${
      spec.fields
        .filter(({ target, optional }) => target && !optional)
        .slice(0, 1)
        .map(
          (field) => `test('a create that refers to nothing is refused', async () => {
          const { write } = await inMemory();
          expect((await write(create__Thing__, fields, ann)).codes).toEqual([${errorOf(field, 'not_found')}]);
        });`,
        )[0] ??
      `test('an edit to the same values changes nothing', async () => {
        const { write } = await inMemory();
        const { value: created } = await write(create__Thing__, fields, ann);

        expect(await write(edit__Thing__, { id: created.id, edit: fields }, ann)).toMatchObject({ value: created, codes: ['request.no_change'] });
      });`
    }`,
  );
}
