import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allBreaks, breaksSince } from './public-api/breaks.ts';
import { describePublicApi, SNAPSHOT } from './public-api/snapshot.ts';
import { releases } from './releases/index.ts';

test('no public path or name has gone, and no type has narrowed', () => {
  expect(allBreaks()).toEqual([]);
});

test('the snapshot is up to date', () => {
  expect(describePublicApi(), 'Run: npm run public:api').toBe(readFileSync(SNAPSHOT, 'utf8'));
});

/** The texts of the files after these edits. Each is a path, a pattern and what replaces it. */
function edited(edits) {
  const texts = {};
  for (const [file, pattern, replacement] of edits) {
    const path = `src/${file}.ts`;
    const before = texts[path] ?? readFileSync(path, 'utf8');
    texts[path] = before.replace(pattern, replacement);
    expect(texts[path], `${path} has no ${pattern}`).not.toBe(before);
  }
  return texts;
}

function newBreaks(texts) {
  const { offered, excused } = releases['6607ac4'];
  const known = Object.values(excused).flat();
  return breaksSince('6607ac4', offered, texts).filter((line) => !known.includes(line));
}

test('each kind of break is found', () => {
  const planted = {
    'fold is gone from src/domain/shared/text.ts': [
      'domain/shared/text',
      'export function fold',
      'function fold',
    ],
    'hasRole(2) takes less': [
      'domain/shared/actor',
      /(hasRole\(actor: Actor, role:) string/,
      "$1 'admin'",
    ],
    'requireRole(3) is newly required': [
      'domain/shared/actor',
      /(requireRole\(actor: Actor, role: string)/,
      '$1, why: string',
    ],
    'toPointer() gives less': [
      'domain/shared/fault',
      /(toPointer\(.*\): string)/,
      '$1 | undefined',
    ],
    'everyPage(2) is gone': ['application/shared/page', /\n {2}limit = 500,/, ''],
    'toPage gives less': ['application/shared/page', 'rows: readonly Row[]', 'rows: Row[]'],
    'Paging.cursor is gone': ['application/shared/page', 'readonly cursor?: Position;', ''],
    'PageRequest takes other type arguments': [
      'application/shared/page',
      'interface PageRequest<Position>',
      'interface PageRequest<Position extends string>',
    ],
    'Deprecation.ticket is newly required': [
      'api/shared/route',
      'interface Deprecation {',
      '$& ticket: string;',
    ],
    'Category takes less': ['domain/shared/declaration', "| 'gone'", ''],
    'Table.get(1) takes less': ['infrastructure/memory/table', 'get(id: string)', "get(id: 'one')"],
    'PostgresSession.deferred is gone': [
      'infrastructure/postgres/session',
      'readonly deferred:',
      'readonly later:',
    ],
    'job(1).owner is newly required': [
      'application/shared/job',
      'readonly on?: Subscription<NoInfer',
      'owner: string; $&',
    ],
    'Route takes less': ['api/shared/route', "'put' | ", ''],
    'endpoint(1).path takes less': [
      'api/platform/endpoint/declared',
      'readonly path: string',
      "readonly path: '/one'",
    ],
    'job(1).queue is gone': ['application/shared/job', 'readonly queue?: string;', ''],
  };
  const removed = 'src/infrastructure/telemetry/traced-fetch.ts';

  expect(newBreaks({ ...edited(Object.values(planted)), [removed]: null })).toEqual(
    expect.arrayContaining([...Object.keys(planted), `${removed} is gone`]),
  );
});

test('an addition is no break, and shows in the snapshot', () => {
  const texts = edited([
    ['domain/shared/index', /$/, 'export const added = (): number => 1;'],
    [
      'domain/shared/actor',
      /(hasRole\(actor: Actor, role: string)/,
      '$1 | string[], exactly?: boolean',
    ],
    ['domain/shared/declaration', "| 'gone'", "$& | 'locked'"],
    ['api/shared/route', 'interface Deprecation {', '$& ticket?: string;'],
    ['api/platform/endpoint/declared', 'readonly path: string;', '$& cached?: true;'],
    ['infrastructure/postgres/session', 'interface PostgresSession {', '$& name: string;'],
  ]);

  expect(newBreaks(texts)).toEqual([]);
  expect(describePublicApi(texts)).toContain('\n  added: () => number\n');
});
