import { succeed, warningsOf, fail, type Outcome } from '../../domain/shared/outcome.ts';
import type { EventWarnings } from './event-warnings.ts';
import { refusalFor } from './refusal.ts';
import { nextStep, type AnyUseCase, type Run } from './run.ts';
import { transact, type Options } from './transact.ts';
import { withKeys } from './warning-keys.ts';

/** A write with no request around it, for scripts and tests. Its warnings count as a request's do. */
export function writeAlone(
  run: Run,
  useCase: AnyUseCase,
  input: unknown,
  { strict = false, ...options }: Options & { readonly strict?: boolean },
): Promise<Outcome<{ value: unknown; events: EventWarnings }>> {
  return transact(run, options, async ({ context, outbox }) => {
    const outcome = await nextStep(run, [], () => useCase(input, context));
    const warnings = withKeys(warningsOf(outcome), run);
    if (outcome.isErr()) return fail(outcome.error.error, warnings);
    const { events } = outbox.close(outcome.value.warnings);
    return (
      refusalFor(warnings, { strict, acknowledged: [] }, run.runtime.now()) ??
      succeed({ value: outcome.value.value, events }, warnings)
    );
  });
}
