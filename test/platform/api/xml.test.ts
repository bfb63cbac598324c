import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toProblemXml } from '../../../src/api/platform/wire/xml.ts';
import { boot } from '../../support/boot.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { leavesOf } from '../../support/xml.ts';

const accept = 'application/problem+xml';
const read = (xml) => leavesOf(xml, 'urn:ietf:rfc:7807');

test("a problem in XML has the same members, and the caller's text stays text", async () => {
  const { user } = await boot('memory', { routes });
  const text = '<b>&amp;]]>"\r\n😀';
  const response = await user.post(
    'memos',
    { text: `${text}\u0001`, warn: 'warning', fail: true },
    { accept },
  );
  expect(Object.fromEntries(read(response.text))).toMatchObject({
    'problem/status': '409',
    'problem/code': 'memo.refused',
    'problem/detail': `${text}\uFFFD`,
    'problem/warnings/i/pointer': '#/text',
  });
});

test.each([
  ['application/problem+xml, application/json', 'xml'],
  ['application/problem+json;q=0.5, APPLICATION/PROBLEM+XML', 'xml'],
  ['application/problem+xml, application/problem+json', 'json'],
  ['application/problem+xml;q=0.5, application/json', 'json'],
  ['application/problem+xml;q=0', 'json'],
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', 'json'],
])('Accept: %s gets %s', async (accept, format) => {
  const { anonymous } = await boot('memory');
  expect((await anonymous.get('me', { accept })).headers['content-type']).toBe(
    `application/problem+${format}`,
  );
});

const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'<>&"\':\0\v\uFFFE\uD800'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});

test('it is well-formed whatever member names the caller sends', async () => {
  const { user } = await boot('memory', { routes });
  const property = fc.asyncProperty(fc.dictionary(anyText, anyText), async (body) => {
    expect(read((await user.post('memos', body, { accept })).text)).toContainEqual([
      'problem/status',
      '400',
    ]);
  });
  await fc.assert(property, { seed: 2, numRuns: 100 });
});

test('it is well-formed whatever is in meta', () => {
  const property = fc.property(
    fc.dictionary(anyText, fc.oneof(anyText, fc.jsonValue())),
    (meta) => {
      expect(read(toProblemXml({ status: 400, meta }))).toContainEqual(['problem/status', '400']);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});
