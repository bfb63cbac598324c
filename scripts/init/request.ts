import { parseArgs } from 'node:util';
import { refuse } from '../shell.ts';
import { partNames, sampleNeeds, type Part } from './parts.ts';

const USAGE = `Usage: npm run init -- <name> [--remove-sample] [--minimal | --without <part>,...]
The parts are ${partNames.join(', ')}. --minimal leaves out all of them.`;

export interface Request {
  readonly name: string;
  readonly removesSample: boolean;
  readonly without: readonly Part[];
}

const options = {
  'remove-sample': { type: 'boolean', default: false },
  minimal: { type: 'boolean', default: false },
  without: { type: 'string', multiple: true },
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch {
    return refuse(USAGE);
  }
}

/** Reads the command line, and refuses what cannot be done. */
export function readRequest(args: string[]): Request {
  const { values, positionals } = parse(args);
  const [name, ...rest] = positionals;
  if (name === undefined || rest.length > 0) refuse(USAGE);
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > 40) {
    refuse(
      `"${name}" is not a valid name. Use up to 40 lower-case letters and digits, with hyphens between words.\n${USAGE}`,
    );
  }

  const named = (values.without ?? []).flatMap((list) => list.split(',')).map((one) => one.trim());
  const unknown = named.find((one) => !partNames.some((part) => part === one));
  if (unknown !== undefined) refuse(`"${unknown}" is not a part.\n${USAGE}`);
  const without = partNames.filter((part) => values.minimal || named.includes(part));

  const removesSample = values['remove-sample'];
  const needed = without.filter((part) => sampleNeeds.includes(part));
  if (needed.length > 0 && !removesSample)
    refuse(`The sample needs ${needed.join(', ')}. Add --remove-sample, or leave out less.`);
  return { name, removesSample, without };
}
