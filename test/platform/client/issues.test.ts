import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fieldErrors } from '../../../src/client/index.ts';
import { ClientProvider, useClient, useIssues } from '../../../src/client/react.ts';
import { createIssueStore } from '../../../src/client/issue-store.ts';
import { aNotice, bootClient } from '../../client/support.ts';

function silenced(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('an error, its field errors, a notice and a warning come as one list', async () => {
  const { api, client, reports } = await bootClient();
  await api.admin.post('notices', aNotice);
  const { error } = await client.postNotice({ body: { ...aNotice, detail: '', endAt: null } });

  expect(reports).toMatchObject([
    {
      correlationId: error.correlationId,
      issues: [
        { kind: 'error', code: 'request.invalid', severity: 'error' },
        { kind: 'field', pointer: '#/detail', severity: 'error' },
        {
          kind: 'notice',
          code: 'service.maintenance',
          detail: expect.stringContaining('Moving.'),
          active: false,
        },
        { kind: 'warning', code: 'request.unknown_field', meta: { nearest: 'endsAt' } },
      ],
    },
  ]);
  for (const issue of reports[0].issues)
    expect(issue).toMatchObject({
      title: expect.any(String),
      time: error.dateTime,
      links: { documentation: expect.stringContaining('/problems/') },
    });
});

test('a notice reaches onIssue from an answer with no body', async () => {
  const { api, client, reports } = await bootClient();
  await api.admin.post('notices', aNotice);
  const { body } = await api.admin.post('notices', aNotice);
  expect((await client.removeNotice({ params: { id: body.id } })).value.status).toBe(204);
  expect(reports[0].issues).toMatchObject([{ kind: 'notice', code: 'service.maintenance' }]);
});

test('onNotices follows the notices in force, also through quiet calls', async () => {
  const counts = [];
  const { api, client, reports } = await bootClient({
    onNotices: ({ length }) => counts.push(length),
  });
  const { body } = await api.admin.post('notices', aNotice);
  await client.getCaller({ quiet: true });
  await client.checkLiveness();
  await api.admin.delete(`notices/${body.id}`);
  await client.getCaller();
  expect(counts).toEqual([1, 0]);
  expect(reports).toEqual([]);
});

test('with no handler each notice is printed once, and nothing else is', async () => {
  const warn = silenced('warn');
  const { client } = await bootClient({ onIssue: undefined });
  await client.postNotice({ body: aNotice });
  const { value } = await client.postNotice({ body: { ...aNotice, detail: 'Again.' } });
  await client.listNotices({ query: { limit: 999 } });
  await client.removeNotice({ params: { id: value.data.id } });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/^service.maintenance: .*Moving/),
    expect.stringContaining('Again.'),
  ]);
});

test('a handler that throws does not change the answer', async () => {
  const error = silenced('error');
  const { client } = await bootClient({ onIssue: () => JSON.parse('{') });
  expect((await client.postNotice({ body: aNotice })).isOk()).toBe(true);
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
