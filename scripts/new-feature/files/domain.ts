import { rangeOf } from '../bounds.ts';
import { capital } from '../names.ts';
import { owners, type Field, type Spec } from '../spec.ts';
import { codeOf, kindOf, namesOf } from './kinds.ts';
import { fromTargets, having, lines, list, quoted, scopeOf, source, when } from './source.ts';

function commentOn({ type, unique, optional }: Field, { scope }: Spec): string {
  const where = {
    user: ' for its owner, so that a clash reveals nothing of anyone else',
    tenant: ' in its tenant, so that a clash reveals nothing of another',
    shared: '',
  };
  const comment = [
    when(type === 'decimal', 'Exact, such as `19.90`.'),
    when(type === 'date', 'A day in no time zone, such as `2027-05-11`.'),
    when(unique, `Unique${where[scope]}.${when(optional, ' Many may have none.')}`),
  ]
    .filter(Boolean)
    .join(' ');
  return when(comment, `/** ${comment} */`);
}

function entity(spec: Spec): string {
  const { fields, scope } = spec;
  const whose =
    scope === 'user' ? 'Only its owner can see it.' : 'Only callers of this tenant can see it.';
  return lines(
    'export interface __Thing__ {',
    'readonly id: __Thing__Id;',
    when(scope !== 'shared', `/** ${whose} */\nreadonly ${scopeOf(spec).parameter};`),
    fields.flatMap((field) => [
      commentOn(field, spec),
      `readonly ${field.name}: ${kindOf(field).type}${when(field.optional, ' | null')};`,
    ]),
    '/** Goes up with each change. It is the ETag. */',
    'readonly version: number;',
    'readonly createdAt: Date;',
    '}',
  );
}

function codes(spec: Spec): string[] {
  const { has } = owners[spec.scope];
  const youHave = { user: 'You have', tenant: 'Your organisation has', shared: 'There is' }[
    spec.scope
  ];
  const your = spec.scope === 'shared' ? 'the' : 'your';

  const notFound = `export const __thing__NotFound = defineError({
    code: '__thing_code__.not_found',
    category: 'not_found',
    title: '__Thing words__ not found',
    meaning: "${has} no __thing words__ with this id.",
    fix: 'Check the id against ${your} list of __things words__.',
    example: '${youHave} no __thing words__ with this id. Check it against ${your} list.',
  });`;

  const taken = having(spec, 'unique').map((field) => {
    const { taken: name, words } = namesOf(field);
    return `export const ${name} = defineError({
      code: '__thing_code__.${codeOf(field)}_taken',
      category: 'conflict',
      title: '${capital(words)} already taken',
      meaning: "${has} another __thing words__ with exactly this ${words}.",
      fix: 'Choose another ${words}, or change the __thing words__ that has it.',
      example: '${youHave} another __thing words__ with this ${words}. Choose a different one.',
    });`;
  });

  const missing = spec.fields.flatMap((field) => {
    if (!field.target) return [];
    const { '__thing words__': one, '__things words__': many } = field.target.names;
    return `export const ${namesOf(field).missing} = defineError({
      code: '__thing_code__.${codeOf(field)}_not_found',
      category: 'unprocessable',
      title: '${capital(namesOf(field).words)} not found',
      meaning: "${has} no ${one} with the id in \`${field.name}\`.",
      fix: 'Check the id against ${your} list of ${many}.',
      example: '${youHave} no ${one} with this id. Check it against ${your} list.',
    });`;
  });

  const duplicate = `export const possibleDuplicate = defineWarning({
    code: '__thing_code__.possible_duplicate',
    severity: 'warning',
    title: 'Possible duplicate',
    meaning: "${has} another __thing words__ of the same name, letter case aside.",
    fix: 'Follow \`links.api\`, and check that both are needed.',
    example: '${youHave} another __thing words__ of this name.',
  });`;

  return [notFound, ...taken, ...missing, when(spec.isStarter, duplicate)];
}

export function domainFile(spec: Spec): string {
  const texts = spec.fields.filter(({ type }) => type === 'text');
  const enums = spec.fields.filter(({ type }) => type === 'enum');
  const blocks = [
    lines(
      "export type __Thing__Id = Checked<'__Thing__Id'>;",
      texts.map(namesOf).map(({ type }) => `export type ${type} = Checked<'${type}'>;`),
    ),
    ...enums.map((field) => {
      const { type, values } = namesOf(field);
      return `export const ${values} = [${list(field.values.map(quoted))}] as const;
        export type ${type} = (typeof ${values})[number];`;
    }),
    entity(spec),
    `/** What a caller gives. */\nexport type __Thing__Fields = Pick<__Thing__, ${spec.fields.map(({ name }) => quoted(name)).join(' | ')}>;`,
    lines(
      texts.map((field) => {
        const { min, max } = rangeOf(field);
        return `export const ${namesOf(field).length} = { min: ${min}, max: ${max} };`;
      }),
    ),
    ...texts
      .map(namesOf)
      .map(
        ({ parser, type, length }) =>
          `export const ${parser} = (text: string): Result<${type}, Flaw> => parseText(text.trim(), ${length});`,
      ),
    ...codes(spec),
  ];
  return source(
    [
      ['neverthrow', 'type Result'],
      ...fromTargets(spec, '../__things-path__/__thing-file__.ts', 'type __Thing__Id'),
      [
        '../shared/index.ts',
        'defineError, defineWarning, parseText, type Checked, type Flaw, type UserId',
      ],
      ['../tenancy/tenant.ts', 'type TenantId'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}

/** All features of a tenant share it, so it is written once. */
export const TENANT_FILE = `import { err, ok, type Result } from 'neverthrow';
import { claimOf, forbidden, parseText, type Actor, type Checked, type Forbidden } from '../shared/index.ts';

export type TenantId = Checked<'TenantId'>;

export const tenantOf = (actor: Actor): TenantId | undefined =>
  claimOf(actor, 'org_id', (text) => parseText<TenantId>(text, { min: 1, max: 255 }));

export function requireTenant(actor: Actor): Result<TenantId, Forbidden> {
  const tenant = tenantOf(actor);
  const detail = 'This needs a token with the claim org_id. Sign in to an organisation.';
  return tenant ? ok(tenant) : err(forbidden({ detail, meta: { role: null } }));
}
`;
