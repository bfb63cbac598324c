import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkOut } from '../check-out.ts';
import { releases } from '../releases/index.ts';
import { compile, hasTypes, isType } from './compiler.ts';
import { flowsOf } from './flows.ts';
import { lossesOf } from './losses.ts';
import { repoint } from './repoint.ts';
import { namesIn, SNAPSHOT } from './snapshot.ts';
import { wordingOf } from './wording.ts';

/** Inside the project, so that it finds the same packages. */
function checkOutSource(commit) {
  const folder = join('.cache/public-api', commit);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  checkOut(commit, folder, 'src');
  return folder;
}

/** These follow the service's own features, and `openapi:breaking` judges those. */
const ownedByTeam = {
  'src/client/generated/operations.ts': 'src/client/generated/operations.ts',
  'src/client/generated/schema.ts': 'src/client/generated/schema.ts',
  'src/features.ts': 'src/platform/catalogue.ts',
  'src/platform/catalogue.ts': 'src/platform/catalogue.ts',
};

const asToday = (folder) =>
  Object.entries(ownedByTeam).map(([was, is]) => [
    join(folder, was),
    `export * from ${JSON.stringify(resolve(is))};`,
  ]);

/** What code that was written against this commit has lost. `texts` stands in for today's files. */
export function breaksSince(commit, offered, texts = {}) {
  const folder = checkOutSource(commit);
  const paths = Object.keys(offered);
  const roots = [...paths, ...paths.filter(hasTypes).map((path) => join(folder, path))];
  const breaks = [];

  const plain = compile(roots, texts);
  const kept = new Map();
  for (const path of paths) {
    const today = plain.exportsOf(path);
    if (!today) breaks.push(`${path} is gone`);
    for (const name of today ? offered[path].split(' ') : []) {
      const released = plain.exportsOf(join(folder, path))?.get(name);
      if (!today.has(name)) breaks.push(`${name} is gone from ${path}`);
      else if (released)
        kept.set(released.declarations[0], { name, path, released, today: today.get(name) });
    }
  }

  const types = [...kept]
    .filter(([node]) => isType(node))
    .map(([node, { name, path }]) => ({ node, name, path: resolve(path) }));
  const edited = [...Map.groupBy(types, ({ node }) => node.getSourceFile())].map(([file, own]) => [
    file.fileName,
    repoint(file, own),
  ]);
  const { program, checker, exportsOf } = compile(roots, {
    ...texts,
    ...Object.fromEntries([...edited, ...asToday(folder)]),
  });

  function judgeValue(label, name, path) {
    const [was, is] = [join(folder, path), path].map((at) =>
      checker.getTypeOfSymbol(exportsOf(at).get(name)),
    );
    return lossesOf(checker, was, is, label, 'given');
  }

  function judgeType(name, node) {
    const { fileName } = node.getSourceFile();
    const [pair] = exportsOf(fileName).get(`compare${node.name.text}`).declarations;
    const isRefused = program
      .getSemanticDiagnostics(pair.getSourceFile())
      .some(({ start }) => start >= pair.pos && start < pair.end);
    if (isRefused) return [`${name} takes other type arguments`];
    const [was, is] = pair.parameters.map((parameter) => checker.getTypeAtLocation(parameter));
    return flowsOf(name).flatMap((flow) => lossesOf(checker, was, is, name, flow));
  }

  const publicNames = new Set(types.map(({ name }) => name));
  for (const [node, { name, path, released, today }] of kept) {
    const [was, is] = [released, today].map((one) => wordingOf(plain.checker, one, publicNames));
    if (flowsOf(name).length === 0 || (was && was === is)) continue;
    // The client has a Warning and a Success of its own.
    const label = path.startsWith('src/client/') ? `client.${name}` : name;
    breaks.push(...(isType(node) ? judgeType(label, node) : judgeValue(label, name, path)));
  }
  return [...new Set(breaks)];
}

/** Against each release, and against the commit that last wrote the snapshot, for the newer names. */
export function allBreaks() {
  const last = execFileSync('git', ['log', '-1', '--format=%h', '--', SNAPSHOT], {
    encoding: 'utf8',
  }).trim();
  const baselines = {
    ...(last && { [last]: { offered: namesIn(readFileSync(SNAPSHOT, 'utf8')), excused: {} } }),
    ...releases,
  };
  return Object.entries(baselines).flatMap(([commit, { offered, excused }]) => {
    const found = breaksSince(commit, offered);
    const allowed = Object.values(excused).flat();
    return [
      ...found.filter((line) => !allowed.includes(line)),
      ...allowed.filter((line) => !found.includes(line)).map((line) => `"${line}" needs no excuse`),
    ].map((line) => `Since ${commit}: ${line}`);
  });
}
