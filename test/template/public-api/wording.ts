import ts from 'typescript';
import { isType } from './compiler.ts';

const printer = ts.createPrinter({ removeComments: true });

const isHandWritten = ({ fileName }) => !/\/(node_modules|generated)\//.test(fileName);

/** A declaration on one line, with no comments and no body. */
export function onOneLine(node) {
  const head = node.body
    ? ts.factory.updateFunctionDeclaration(
        node,
        node.modifiers,
        node.asteriskToken,
        node.name,
        node.typeParameters,
        node.parameters,
        node.type,
        undefined,
      )
    : node;
  return printer
    .printNode(ts.EmitHint.Unspecified, head, node.getSourceFile())
    .replace(/\s+/g, ' ');
}

/**
 * The text of a declaration, and of all the inner types that it leans on. The compiler cannot tell
 * that two copies of a conditional type are the same, and this can. Undefined if a type is inferred.
 */
export function wordingOf(checker, symbol, publicNames) {
  const all = symbol.declarations;
  const found = new Set(all.length > 1 ? all.filter(({ body }) => !body) : all);
  if (![...found].every((node) => isType(node) || (ts.isFunctionDeclaration(node) && node.type)))
    return undefined;

  function follow(node) {
    if (ts.isBlock(node)) return;
    let named =
      ts.isIdentifier(node) && !publicNames.has(node.text) && checker.getSymbolAtLocation(node);
    if (named?.flags & ts.SymbolFlags.Alias) named = checker.getAliasedSymbol(named);
    for (const inner of named?.declarations ?? [])
      if (isType(inner) && isHandWritten(inner.getSourceFile())) found.add(inner);
    ts.forEachChild(node, follow);
  }
  for (const node of found) follow(node);
  return [...found].map(onOneLine).join('\n');
}
