import { expect, onTestFinished, test, vi } from 'vitest';
import { fieldErrors } from '../../../src/client/index.ts';
import { bootClient } from '../../client/support.ts';

test('a handler that throws does not change the answer', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  const { client } = await bootClient({ onIssue: () => JSON.parse('{') });
  expect((await client.listFailedJobs({ query: { limit: 999 } })).isOk()).toBe(true);
  expect(error).toHaveBeenCalledWith(expect.any(SyntaxError));
});

test('field errors go to the nearest field, and none is lost', () => {
  const at = (pointer) => ({ kind: 'field', pointer, detail: pointer });
  const warning = { kind: 'warning', pointer: '#/tags' };
  const issues = [
    ...['#/tags/2', '#/tags', '#/to/city', '#/a~1b%20c', '#/tagsToo'].map(at),
    warning,
  ];
  expect(fieldErrors(issues, ['tags', 'to', 'to.city', 'a/b c'])).toEqual({
    fields: { tags: ['#/tags/2', '#/tags'], 'to.city': ['#/to/city'], 'a/b c': ['#/a~1b%20c'] },
    rest: [at('#/tagsToo'), warning],
  });
});
