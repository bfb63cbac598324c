import { expect } from 'vitest';

/** The code blocks of a page that name a file in their first line. */
export function blocksOf(page) {
  const blocks = [...page.matchAll(/^ *```(\w+)\n *\/\/ (\S+)\n(.*?)^ *```/gms)];
  expect(blocks).not.toEqual([]);
  return blocks.map(([, kind, path, code]) => ({ kind, path, code }));
}

const side = (hunk, dropped) =>
  hunk
    .split('\n')
    .filter((line) => !line.startsWith(dropped))
    .map((line) => line.slice(1))
    .join('\n');

/** Does what a page's code blocks say, and gives the lines added to each file. */
export function follow(clone, page) {
  return blocksOf(clone.read(page)).map(({ kind, path, code }) => {
    if (kind === 'ts') {
      clone.write(path, code);
      return { path, lines: code.split('\n').length - 1 };
    }
    for (const hunk of code.trimEnd().split('\n\n')) {
      expect(clone.read(path)).toContain(side(hunk, '+'));
      clone.write(
        path,
        clone.read(path).replace(side(hunk, '+'), () => side(hunk, '-')),
      );
    }
    return { path, lines: code.match(/^\+/gm).length };
  });
}
