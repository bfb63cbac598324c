import { err, ok } from 'neverthrow';
import { expect } from 'vitest';
import { isOutcome } from '../../src/domain/shared/outcome.ts';

const toPlain = (value) =>
  !isOutcome(value) ? value : value.isOk() ? ok(value.value) : err(value.error);

// Vitest compares iterables by what they yield, and an Outcome yields its warnings. With this, it
// equals the plain Result that has the same content.
expect.addEqualityTesters([
  function outcomes(a, b, testers) {
    return isOutcome(a) || isOutcome(b) ? this.equals(toPlain(a), toPlain(b), testers) : undefined;
  },
]);
