import { test } from 'vitest';
import { sendAnyInput } from '../support/any-input.ts';
import { onBothStores } from '../support/matrix.ts';
import { isTemplates } from '../support/owners.ts';

onBothStores('arbitrary input', (store) => {
  test('to any of your operations gets an answer from the contract, and never a 5xx', async () => {
    await sendAnyInput(store, (id) => !isTemplates(id));
  });
});
