import { expect, onTestFinished, test, vi } from 'vitest';
import { aNotice, bootClient } from '../../client/support.ts';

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
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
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
