import { z } from '@hono/zod-openapi';
import * as fc from 'fast-check';
import { serializeItem } from 'structured-headers';
import { expect, test } from 'vitest';
import { addressOf } from '../../../src/api/platform/http/address.ts';
import { preflightHeaders } from '../../../src/api/platform/http/headers.ts';
import {
  acceptsGzip,
  wantsHtml,
  wantsProblemXml,
} from '../../../src/api/platform/http/negotiation.ts';
import { openExchange } from '../../../src/api/platform/http/open-exchange.ts';
import { safeFileName, safeMediaType } from '../../../src/api/platform/input/file-names.ts';
import { readQuery } from '../../../src/api/platform/input/url.ts';
import { isStrict, readWriteOptions } from '../../../src/api/platform/input/write-options.ts';
import { commaSeparated, paged, pagingFields } from '../../../src/api/shared/index.ts';
import { validate } from '../../../src/api/shared/validate.ts';

// Each parser of ours reads back what a caller may write, and gives a sound result for any text.

const holds = (...given) => fc.assert(fc.property(...given), { seed: 9110, numRuns: 500 });

/** Text made of a grammar's own pieces gets much further into a parser than random letters do. */
const textOf = (...pieces) =>
  fc.string({ unit: fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...' \t,;="\\*é1a')) });
const anyText = fc.string({ unit: 'binary', minLength: 1 });
const comma = fc.constantFrom(',', ', ', ' ,\t', ',,');

const optionsIn = (headers) =>
  readWriteOptions({ header: (name) => headers[name.toLowerCase()] }, {});

test('a list of ETags gives its versions, however a proxy has marked them', async () => {
  const tag = fc.tuple(
    fc.constantFrom('', 'W/'),
    fc.integer({ min: 1 }),
    fc.constantFrom('', '-gzip', '--gzip', ';br'),
  );
  await holds(fc.array(tag, { minLength: 1 }), comma, (tags, between) => {
    const written = tags.map(([weak, version, mark]) => `${weak}"${version}${mark}"`);
    const { options, faults } = optionsIn({ 'if-match': ['"a,1"', ...written].join(between) });
    expect([options.preconditions.match, faults]).toEqual([tags.map(([, version]) => version), []]);
  });
});

test('no precondition is dropped, and none names a version that was not sent', async () => {
  await holds(textOf('W/', '"3"', '"12', '-gzip', '"0"', '", "'), (header) => {
    const { match } = optionsIn({ 'if-match': header }).options.preconditions;
    if (header === '*') expect(match).toBe('*');
    else expect(match.filter((version) => !header.includes(`"${version}`))).toEqual([]);
  });
});

test('an idempotency key is read as it was written, or refused', async () => {
  await holds(fc.string({ minLength: 1, maxLength: 255, size: 'max' }), (key) => {
    expect(optionsIn({ 'idempotency-key': serializeItem(key) }).options.key).toBe(key);
  });
  await holds(textOf('\\"', '""'), (header) => {
    const { options, faults } = optionsIn({ 'idempotency-key': header });
    if (faults.length === 0) expect(options.key).toMatch(/^[ -~]{1,255}$/);
    else expect(options.key).toBeUndefined();
  });
});

test('whatever Acknowledge-Warnings holds, the write is strict and allows only what is named', async () => {
  await holds(textOf('a.b_c', 'X-1', '"a"'), (header) => {
    const { strict, acknowledged } = optionsIn({ 'acknowledge-warnings': header }).options;
    expect(strict).toBe(true);
    expect(acknowledged.filter((key) => !key || !header.toLowerCase().includes(key))).toEqual([]);
  });
});

test('the first handling in Prefer counts, whatever is around it', async () => {
  const quoted = textOf(', handling=strict', ', handling=lenient').map((text) =>
    JSON.stringify(text),
  );
  const other = fc.oneof(
    fc.constantFrom('wait=10', 'respond-async', 'x-handling=strict', 'a; handling=strict'),
    quoted.map((value) => `note=${value}`),
  );
  const handling = fc.constantFrom('handling=strict', 'Handling = "STRICT"; a', 'handling=lenient');
  await holds(
    fc.array(other),
    handling,
    fc.array(fc.oneof(other, handling)),
    comma,
    (before, first, after, between) => {
      expect(isStrict([...before, first, ...after].join(between))).toBe(/strict/i.test(first));
    },
  );
});

test('a format that is not named, or has the weight 0, is not chosen', async () => {
  const range = fc.tuple(
    fc.constantFrom('text/html', 'application/problem+xml', 'application/json', 'gzip', 'br'),
    fc.constantFrom('', ';q=0', '; q=0.0', ';Q=0', ';q=0.5', ';level=1;q=0'),
  );
  const ranges = fc.uniqueArray(range, { selector: ([name]) => name });
  await holds(ranges, comma, (named, between) => {
    const header = named.map((parts) => parts.join('')).join(between);
    const isWanted = (wanted) => named.some(([name, q]) => name === wanted && !/=0(\.0)?$/.test(q));
    expect(acceptsGzip(header)).toBe(isWanted('gzip'));
    if (wantsHtml(header)) expect(isWanted('text/html')).toBe(true);
    if (wantsProblemXml(header)) expect(isWanted('application/problem+xml')).toBe(true);
  });
  await holds(
    textOf('text/html', 'application/problem+xml', 'gzip', ';q=', '0.', '*/*'),
    (header) => {
      if (wantsHtml(header)) expect(header).toContain('text/');
      if (wantsProblemXml(header)) expect(header).toContain('+xml');
      if (acceptsGzip(header)) expect(header).toMatch(/gzip|\*/);
    },
  );
});

test('an address has one spelling, and what a caller puts before it changes nothing', async () => {
  const read = (header) => addressOf({ headers: { 'x-forwarded-for': header }, socket: {} }, 1);
  const junk = textOf('[', ']', '::', ':80', '%', 'ffff:', '1.2.3.4');
  await holds(junk, fc.ipV4(), fc.ipV6(), (claimed, v4, v6) => {
    expect(read(claimed).length).toBeLessThanOrEqual(64);
    for (const written of [v4, `${v4}:80`, `::ffff:${v4}`])
      expect(read(`${claimed}, ${written}`)).toBe(v4);
    expect(read(`${claimed},[${v6.toUpperCase()}]:80`)).toBe(read(v6));
  });
});

test('only sound ids and header names are echoed', async () => {
  const site = { publicUrl: '', corsOrigins: [] };
  const trace = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
  const changed = fc
    .tuple(fc.nat(trace.length), fc.nat(32), textOf('0'.repeat(16), 'ff', '-'))
    .map(([at, cut, put]) => trace.slice(0, at) + put + trace.slice(at + cut));
  await holds(changed, (header) => {
    const headers = { traceparent: header, tracestate: header, 'x-correlation-id': header };
    const {
      traceId,
      traceparent = trace,
      tracestate = '',
      correlationId,
    } = openExchange({ headers }, site);
    expect(traceId).toMatch(/^(?!0+$)[0-9a-f]{32}$/);
    expect(traceparent).toMatch(/^00-[0-9a-f]{32}-(?!0+-)[0-9a-f]{16}-[0-9a-f]{2}$/);
    expect(tracestate).toMatch(/^[ -~]*$/);
    expect(correlationId).toMatch(/^[!-~]{1,128}$/);
    const allowed = preflightHeaders('GET', [], header)['access-control-allow-headers'];
    expect(() => new Headers(allowed.split(', ').map((name) => [name, '']))).not.toThrow();
  });
});

test("a file's name and type can be stored and sent, and the name keeps its ending", async () => {
  const name = fc.tuple(fc.oneof(anyText, textOf('/', '..', '\u202E', '\uD83D', '\0')), fc.nat(60));
  await holds(name, textOf('text/plain', '; charset=', '\r\n'), ([piece, count], type) => {
    const kept = safeFileName(piece.repeat(count));
    expect(kept).toMatch(/^(?!\.+$)[^/\\\p{Cc}\p{Cs}\u202E]{1,255}$/u);
    expect(safeFileName(`${piece.repeat(count)}a.tar.gz`)).toMatch(/^.{1,248}\.tar\.gz$/su);
    expect(safeMediaType(type)).toMatch(/^[\w.+-]+\/[\w.+-]+(; ?charset=[\w-]+)?$/);
  });
});

test('a query is read as URLSearchParams reads it, or its bad parameter is named', async () => {
  const query = textOf('&', '&a=', '%', '%2', '%26', '%C3', '%C3%A9', '+', '?', '&__proto__=');
  await holds(
    query.map((text) => text.replaceAll('é', '')),
    (sent) => {
      const { values, faults } = readQuery(`http://localhost/?${sent}`);
      const standard = new URLSearchParams(`?${sent}`);
      for (const name of ['a', '__proto__']) {
        const expected = standard.getAll(name).filter(Boolean);
        const isBad = (value) => value.includes('\uFFFD');
        expect([values[name] ?? []].flat()).toEqual(expected.filter((value) => !isBad(value)));
        expect(faults.some(({ field }) => field[0] === name)).toBe(expected.some(isBad));
      }
    },
  );
});

test('a list in a query has the same items in each of its spellings', async () => {
  const schema = z.object({ tag: commaSeparated(z.array(z.string())) });
  const item = anyText.map((text) => `<${text.replaceAll(',', '')}>`);
  const spelling = fc.constantFrom(',', '%2C+', '&tag=', '&tag[]=', '&tag%5B7%5D=', '&tag=&tag=');
  await holds(fc.array(fc.tuple(spelling, item), { minLength: 1 }), (items) => {
    const query = items.map(([before, text]) => before + encodeURIComponent(text)).join('');
    const { values } = readQuery(`/?tag=${query}`, false, ['tag']);
    expect(validate(schema, values, 'parameter').value).toEqual({
      tag: items.map(([, text]) => text),
    });
  });
});

test('a cursor gives back its position, and a changed one is refused or is another cursor', async () => {
  const { cursor } = pagingFields(z.tuple([z.int(), z.string()]));
  const cursorAt = (next) =>
    paged(z.object({}), (item) => item).present({ items: [], next }).nextCursor;
  const position = fc.tuple(fc.maxSafeInteger(), anyText);
  await holds(position, fc.nat(30), fc.nat(2), textOf('A', '_', '%'), (next, at, cut, put) => {
    const given = cursorAt(next);
    expect(cursor.parse(given)).toEqual(next);
    const changed = given.slice(0, at) + put + given.slice(at + cut);
    const read = validate(cursor, changed, 'parameter');
    if (read.isOk()) expect(cursorAt(read.value)).toBe(changed.trim());
    else expect(read.error).toMatchObject([{ code: 'bad_format' }]);
  });
});
