import { SaxesParser } from 'saxes';

/** Parses strictly, and gives the text of each leaf with its path, such as `problem/errors/i/code`. */
export function leavesOf(xml, namespace) {
  const parser = new SaxesParser({ xmlns: true });
  const path = [];
  const leaves = [];
  parser.on('opentag', ({ local, uri }) => {
    if (uri !== namespace) throw new Error(`<${local}> is in the namespace "${uri}"`);
    path.push(local);
  });
  parser.on('text', (text) => path.length > 0 && leaves.push([path.join('/'), text]));
  parser.on('closetag', () => path.pop());
  parser.write(xml).close();
  return leaves;
}
