import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createIssueStore } from '../../../src/client/issue-store.ts';
import { ClientProvider, useClient, useIssues } from '../../../src/client/react.ts';
import { bootClient } from '../../client/support.ts';

test('a repeated issue is kept once, and dismissing leaves the notices', () => {
  const store = createIssueStore();
  const notice = { kind: 'notice', code: 'service.maintenance' };
  const failure = (correlationId) => ({ kind: 'error', code: 'client.network', correlationId });
  store.setNotices([notice]);
  store.report([failure('a'), notice]);
  store.report([failure('b')]);
  expect(store.current()).toEqual([notice, failure('b')]);
  store.dismiss('b');
  expect(store.current()).toEqual([notice]);
});

test('the provider gives its children a client that reports to onIssue', async () => {
  const { api } = await bootClient();
  const onIssue = vi.fn();
  let client;
  function Child() {
    client = useClient();
    return `${useIssues().issues.length} issues`;
  }
  expect(
    renderToString(
      createElement(ClientProvider, { baseUrl: api.url, onIssue }, createElement(Child)),
    ),
  ).toBe('0 issues');
  const { error } = await client.getCaller();
  expect(onIssue).toHaveBeenCalledWith(
    [expect.objectContaining({ code: 'auth.unauthenticated' })],
    error.correlationId,
  );
});
