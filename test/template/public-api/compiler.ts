import { resolve } from 'node:path';
import ts from 'typescript';

const { options: base } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile('tsconfig.base.json', ts.sys.readFile).config.compilerOptions,
  '.',
);
const options = {
  ...base,
  lib: [...base.lib, 'lib.dom.d.ts'],
  types: ['node'],
  composite: false,
  noEmit: true,
};

const parsed = new Map();

/** One program of these files. `texts` stands in for the disk, by path. */
export function compile(paths, texts = {}) {
  const replaced = new Map(Object.entries(texts).map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile, fileExists } = host;
  host.fileExists = (path) => replaced.get(resolve(path)) !== null && fileExists(path);
  host.getSourceFile = (path, format) => {
    const text = replaced.get(resolve(path));
    if (text === null) return undefined;
    if (text !== undefined) return ts.createSourceFile(path, text, format, true);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, format));
    return parsed.get(path);
  };
  const program = ts.createProgram(
    paths.map((path) => resolve(path)),
    options,
    host,
  );
  const checker = program.getTypeChecker();

  /** The symbols that a file exports, by name. Undefined if there is no such file. */
  function exportsOf(path) {
    const file = program.getSourceFile(resolve(path));
    if (!file) return undefined;
    const module = checker.getSymbolAtLocation(file);
    return new Map(
      (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  }
  return { program, checker, exportsOf };
}

export const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** Tests have no types, so only their names are promised. */
export const hasTypes = (path) => path.startsWith('src/');
