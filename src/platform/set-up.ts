import { err, ok, type Result } from 'neverthrow';
import type { UseCaseRuntime } from '../application/platform/runtime.ts';
import type { Adapters } from '../application/shared/calls.ts';
import type { Job } from '../application/shared/job.ts';
import type { Environment } from '../infrastructure/settings/environment.ts';
import { readVariables } from '../infrastructure/settings/read-variables.ts';
import type { Repositories } from './catalogue.ts';
import type { AnyFeature } from './feature.ts';

/** A feature, with the settings that its own schema gave. */
export interface Configured {
  readonly feature: AnyFeature<Repositories>;
  readonly settings: never;
}

/** Gives one line for each fault in the settings of any feature. */
export function configure(
  features: readonly AnyFeature<Repositories>[],
  environment: Environment,
): Result<Configured[], string[]> {
  const faults: string[] = [];
  const configured = features.map((feature) => {
    const read = feature.settings ? readVariables(feature.settings, environment) : ok({});
    if (read.isErr()) faults.push(...read.error);
    return { feature, settings: read.unwrapOr({}) as never };
  });
  return faults.length > 0 ? err(faults) : ok(configured);
}

export function refuseTwins(what: string, names: readonly string[]): void {
  const twin = names.find((name, index) => names.indexOf(name) !== index);
  if (twin !== undefined) throw new Error(`Two ${what} are named "${twin}". Rename one`);
}

function checkJob({ name, queue, attempts, concurrency, timeoutSeconds }: Job): void {
  if (!/^[\w.-]+$/.test(queue))
    throw new Error(`The job "${queue}" needs a name of letters, digits, dots and hyphens`);
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 1;
  if (
    !isCount(attempts) ||
    !isCount(concurrency) ||
    !(timeoutSeconds > 0 && timeoutSeconds <= 43_200)
  )
    throw new Error(
      `The job "${name}" needs whole attempts and concurrency from 1, and a timeout of up to 12 hours`,
    );
}

/** Builds the features' adapters and jobs. A test's `replaced` adapters win, by name. */
export function setUp(
  configured: readonly Configured[],
  replaced: Adapters = {},
): Pick<UseCaseRuntime, 'lookups' | 'effects' | 'jobs'> {
  const built = (kind: 'lookups' | 'effects'): [string, object][] =>
    configured.flatMap(({ feature, settings }) =>
      Object.entries<object>({ ...feature[kind]?.(settings) }),
    );
  const [lookups, effects] = [built('lookups'), built('effects')];
  const names = [...lookups, ...effects].map(([name]) => name);
  refuseTwins('ports', names);
  const unknown = Object.keys(replaced).find((name) => !names.includes(name));
  if (unknown) throw new Error(`No feature has a port "${unknown}" to replace`);

  const jobs = configured.flatMap(
    ({ feature, settings }): readonly Job[] =>
      feature.jobs?.(settings).map((job) => ({ serializable: feature.serializable, ...job })) ?? [],
  );
  refuseTwins(
    'jobs',
    jobs.map(({ queue }) => queue),
  );
  jobs.forEach(checkJob);

  const byName = (adapters: [string, object][]): Adapters =>
    Object.fromEntries(adapters.map(([name, adapter]) => [name, replaced[name] ?? adapter]));
  return { lookups: byName(lookups), effects: byName(effects), jobs };
}
