import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readParts } from '../../../src/api/platform/input/multipart.ts';

const holds = (...given) => fc.assert(fc.asyncProperty(...given), { seed: 7578, numRuns: 500 });

const TYPE = 'multipart/form-data; boundary=12345';

// All but a line that starts with the boundary, which no part may hold.
const content = fc
  .string({
    unit: fc.constantFrom('12345', '--12345--', '\r\n--1234', '\r\n', '\n', '-', '\0', '\xff'),
  })
  .filter((text) => !`\r\n${text}`.includes('\r\n--12345'));
const name = fc.string({ unit: fc.constantFrom(...'aé報 ;="\\\'%*') });
const form = fc.array(fc.record({ name, fileName: fc.option(name, { nil: undefined }), content }));

/** As a browser writes it. */
function encode(parts) {
  const quoted = (text) => `"${Buffer.from(text.replaceAll('"', '%22')).toString('latin1')}"`;
  const written = parts.map(({ name, fileName, content }) => {
    const file = fileName === undefined ? '' : `; filename=${quoted(fileName)}`;
    return `--12345\r\nContent-Disposition: form-data; name=${quoted(name)}${file}\r\n\r\n${content}\r\n`;
  });
  return `${written.join('')}--12345--\r\n`;
}

async function decode(text) {
  const read = await readParts(Buffer.from(text, 'latin1'), TYPE);
  return read.map((parts) =>
    parts.map(({ name, fileName, bytes }) => ({
      name,
      fileName,
      content: bytes.toString('latin1'),
    })),
  );
}

test('every part is read whole, also one that holds the text of the boundary', () =>
  holds(form, async (parts) => {
    expect((await decode(encode(parts))).value).toEqual(parts);
  }));

test('a form that is cut short anywhere is refused', () =>
  holds(form, fc.nat(), async (parts, at) => {
    const whole = encode(parts).trimEnd();
    expect((await decode(whole.slice(0, at % whole.length))).error.code).toBe('request.malformed');
  }));

test('a damaged form is refused, or has as many parts as its boundaries say', () => {
  const put = fc.constantFrom('', '\r\n', '\r\n\r\n', '\r\n--12345', '--', '"', ':', '\\');
  return holds(form, fc.nat(), fc.nat(60), put, async (parts, place, cut, text) => {
    const whole = encode(parts);
    const at = place % whole.length;
    const damaged = whole.slice(0, at) + text + whole.slice(at + cut);
    const read = await decode(damaged);
    if (read.isErr()) expect(read.error.code).toBe('request.malformed');
    else expect(read.value).toHaveLength(`\r\n${damaged}`.split('\r\n--12345').length - 2);
  });
});

test('a part in base64 is decoded', async () => {
  const sent = encode([{ name: 'a', content: 'aGk=' }]).replace(
    '\r\n',
    '\r\nContent-Transfer-Encoding: base64\r\n',
  );
  expect((await decode(sent)).value).toMatchObject([{ content: 'hi' }]);
});

test.each([
  ['X-Other: a', 'text/plain'],
  ['Content-Type: ', ''],
  ['content-type :image/png', 'image/png'],
])('a part with "%s" has the type "%s"', async (line, mediaType) => {
  const sent = encode([{ name: 'a', content: '' }]).replace('\r\n', `\r\n${line}\r\n`);
  expect((await readParts(Buffer.from(sent), TYPE)).value).toMatchObject([{ mediaType }]);
});
