import { expect, test } from 'vitest';
import snapshot from '../../../docs/api/openapi.v1.json';

test('reading a notice lists only the statuses that it can give', () => {
  const { responses } = snapshot.paths['/api/v1/notices/{id}'].get;
  expect(Object.keys(responses).join(' ')).toBe('200 400 401 403 404 429 431 500 503');
});

test('the kinds of notice are named once', () => {
  const kinds = JSON.stringify(snapshot.components.schemas.NoticeKind.enum);
  expect(JSON.stringify(snapshot).split(kinds)).toHaveLength(2);
});
