import { expect, test } from 'vitest';
import { sendAnyInput } from '../../support/any-input.ts';
import { onBothStores } from '../../support/matrix.ts';
import { isTemplates } from '../../support/owners.ts';

onBothStores('arbitrary input', (store) => {
  test("to any of the template's operations gets an answer from the contract, and never a 5xx", async () => {
    expect(await sendAnyInput(store, isTemplates)).toEqual(
      expect.arrayContaining([
        200,
        201, // notices
        400,
        404,
      ]),
    );
  });
});
