import ts from 'typescript';

const entries = {
  feature: 'src/platform/feature.ts',
  domain: 'src/domain/shared/index.ts',
  application: 'src/application/shared/index.ts',
  infrastructure: 'src/infrastructure/shared/index.ts',
  api: 'src/api/shared/index.ts',
  tests: 'test/support/index.ts',
};

const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2015.d.ts'], types: [] };

/** Asks the compiler for the names. It reads no package but neverthrow, which keeps it quick. */
export function publicNames() {
  const host = ts.createCompilerHost(options);
  const fileExists = (path) =>
    !/node_modules\/(?!neverthrow)/.test(path) && ts.sys.fileExists(path);
  const program = ts.createProgram(Object.values(entries), options, { ...host, fileExists });
  const checker = program.getTypeChecker();

  const exported = (entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entries[entry])));
  const symbolOf = (entry, name) => exported(entry).find((symbol) => symbol.name === name);

  /** Without what it inherits from neverthrow, and without symbols. */
  const namesIn = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ declarations }) =>
        declarations.some((one) => !one.getSourceFile().isDeclarationFile),
      )
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('__@'));

  return {
    exportsOf: (entry) => exported(entry).map(({ name }) => name),
    membersOf: (entry, name) => namesIn(checker.getDeclaredTypeOfSymbol(symbolOf(entry, name))),
    optionsOf(entry, name) {
      const [signature] = checker.getTypeOfSymbol(symbolOf(entry, name)).getCallSignatures();
      return namesIn(checker.getTypeOfSymbol(signature.parameters[0]));
    },
  };
}
