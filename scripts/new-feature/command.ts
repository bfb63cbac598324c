import { parseArgs } from 'node:util';
import { err, Result } from 'neverthrow';
import { parseFields } from './fields.ts';
import { namesFor } from './names.ts';
import { objectionTo } from './objections.ts';
import { scopes, starterFields, type Spec } from './spec.ts';

const USAGE = 'Type npm run new:feature -- <name> [<field>:<type>…] [--scope user|tenant|shared]';

const parse = Result.fromThrowable(
  (args: string[]) =>
    parseArgs({
      args,
      allowPositionals: true,
      options: { scope: { type: 'string', default: 'user' } },
    }),
  () => `The only option is --scope, with its value. ${USAGE}`,
);

export const readCommand = (args: string[]): Result<Spec, string> =>
  parse(args).andThen(({ positionals: [name, ...given], values }) => {
    if (name === undefined || name.includes(':'))
      return err(`Begin with a name, in the singular. ${USAGE}`);
    const scope = scopes.find((one) => one === values.scope);
    if (!scope)
      return err(`"${values.scope}" is not a scope. Type --scope user, tenant or shared.`);
    // Without the two hyphens, npm keeps the option and passes on its value.
    const stray = scopes.find((one) => given.includes(one));
    if (stray) return err(`Type --scope ${stray}, and put -- after new:feature.`);
    const objection = objectionTo(name);
    if (objection) return err(objection);

    const isStarter = given.length === 0;
    return parseFields(given, scope).map((fields) => ({
      names: namesFor(name),
      scope,
      fields: isStarter ? starterFields : fields,
      isStarter,
    }));
  });
