import { ALIAS, sourceOf } from '../stores-agree/aliases.ts';
import { sourcesOf } from '../stores-agree/shrink.ts';
import { START, targetOf } from '../stores-agree/stores.ts';
import { leavesOf } from './noise.ts';

// Steps, written as the body of a test.

const nameOf = ({ label }) => label.replace(/\W+(.?)/g, (_, next) => next.toUpperCase());
const isEmpty = (object) => Object.keys(object).length === 0;
const statusOf = ({ status, body }) => [status, status >= 400 ? body.code : []].flat().join(' ');

/** An expression for the id or the cursor that an alias stands for. */
function expressionFor(alias, steps) {
  const at = steps.findIndex(({ number }) => number === sourceOf(alias));
  const leaves = leavesOf(steps[at]?.answer ?? {});
  const [exact] = leaves.find(([, value]) => value === alias) ?? [];
  if (exact) return `r${at + 1}.${exact.replace(/\.(\d+)/g, '[$1]')}`;
  return `r${at + 1}.headers.location.split('/').at(-1)`;
}

function callFor({ caller, operation, request }, steps) {
  const { headers, file, body } = request;
  const target = targetOf(request, (value) =>
    encodeURIComponent(value).replace(/%24(\d+)%3A/g, '$$$1:'),
  ).replace('/api/v1/', '');
  const address = target.replace(ALIAS, (alias) => `\${${expressionFor(alias, steps)}}`);
  const literal = (value) =>
    String(JSON.stringify(value)).replace(/"(\$\d+:\w+)"/g, (_, alias) =>
      expressionFor(alias, steps),
    );
  const content = file
    ? `formWith(${[file.content, file.name, file.type, body].map(literal).join(', ')})`
    : literal(body);
  const parts = [
    address === target ? JSON.stringify(address) : `\`${address}\``,
    ...(/GET|DELETE/.test(operation.method) ? [] : [content]),
    ...(isEmpty(headers) ? [] : [literal(headers)]),
  ];
  if (parts.at(-1) === 'undefined') parts.pop();
  return `${nameOf(caller)}.${operation.method.toLowerCase()}(${parts.join(', ')})`;
}

/** The last answer is named `answer`. A step with a `rival` is raced with that, for `answers`. */
export function scriptOf(steps, expectation) {
  const all = steps.flatMap((step) => [step, ...(step.rival ? [step.rival] : [])]);
  const callers = new Map(all.map(({ caller }) => [nameOf(caller), caller]));
  const used = new Set(steps.flatMap(sourcesOf));
  const hasTimes = /"\d{4}-\d\d-\d\d/.test(JSON.stringify(all.map(({ request }) => request)));
  const clock = hasTimes ? `, { now: () => new Date('${new Date(START).toJSON()}') }` : '';
  const line = (step, end) => `${callFor(step, steps)}${end} // ${statusOf(step.answer)}`;

  return [
    `const api = await boot('postgres'${clock}); // With any options that you gave this test.`,
    ...[...callers].map(([name, { id, roles, claims }]) => {
      const parts = [id, roles, { ...claims, scope: claims.scope || undefined }].map((part) =>
        JSON.stringify(part),
      );
      return `const ${name} = await api.signIn(${parts.join(', ')});`;
    }),
    ...steps.flatMap((step, at) => {
      const both = step.rival && [step, step.rival].map((one) => `  () => ${line(one, ',')}`);
      if (both) return ['const answers = await atOnce(api, [', ...both, ']);'];
      const name = step === steps.at(-1) ? 'answer' : used.has(step.number) && `r${at + 1}`;
      return `${name ? `const ${name} = ` : ''}await ${line(step, ';')}`;
    }),
    expectation,
  ]
    .map((text) => `  ${text}`)
    .join('\n');
}
