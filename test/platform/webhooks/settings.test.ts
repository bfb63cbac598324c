import { expect, test } from 'vitest';
import { webhooks } from '../../../src/features/webhooks.ts';
import { configure } from '../../../src/platform/set-up.ts';

test.each([
  [{ WEBHOOK_URLS: 'https://a.example' }, ['WEBHOOK_SECRET']],
  [
    { WEBHOOK_SECRET: 'hunter2', WEBHOOK_URLS: 'https://a:hunter2@b.example' },
    ['WEBHOOK_SECRET', 'WEBHOOK_URLS'],
  ],
])('every fault of %j is named, and no value is repeated', (env, names) => {
  const faults = configure([webhooks], env).error;
  expect(faults.map((line) => line.split(':')[0]).sort()).toEqual(names);
  expect(faults.join()).not.toContain('hunter2');
});
