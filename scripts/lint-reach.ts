import ts from 'typescript';

// The template's own helpers hand contexts and jobs on, and do nothing with them by themselves.
const NOT_FOLLOWED = /\/src\/(platform|\w+\/shared)\//;

function declarationOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Declaration | undefined {
  const symbol =
    checker.getShorthandAssignmentValueSymbol(name.parent) ?? checker.getSymbolAtLocation(name);
  const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
  const declaration = (isImported ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  const file = declaration?.getSourceFile();
  if (!declaration || !file || file.isDeclarationFile || NOT_FOLLOWED.test(file.fileName))
    return undefined;
  // `const { a, b } = make()` gets its values from `make`.
  return ts.findAncestor(declaration, ts.isVariableDeclaration) && ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
}

/**
 * All the code in `from`, and in the declarations that it names, however indirectly and in whichever
 * file. `enters` says which nodes to look into. To enter a name is to go to its declaration.
 */
export function reach(
  checker: ts.TypeChecker,
  from: readonly ts.Node[],
  enters: (node: ts.Node) => boolean,
): ts.Node[] {
  const found = new Set(from);
  const add = (node: ts.Node | undefined): void => {
    if (node && !ts.isTypeNode(node) && !ts.isImportDeclaration(node)) found.add(node);
  };
  for (const node of found) {
    if (!enters(node)) continue;
    if (ts.isIdentifier(node)) add(declarationOf(checker, node));
    else node.forEachChild(add);
  }
  return [...found];
}

/** Such as `src/features.ts:12`. */
export function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${file.fileName.replace(/^.*\/(?=src\/)/, '')}:${line + 1}`;
}
