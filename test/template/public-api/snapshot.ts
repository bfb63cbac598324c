import ts from 'typescript';
import { releases } from '../releases/index.ts';
import { compile, hasTypes } from './compiler.ts';
import { onOneLine } from './wording.ts';

export const SNAPSHOT = 'test/template/public-api.txt';

/** All that these export is public. */
const entries = [
  'src/domain/shared/index.ts',
  'src/application/shared/index.ts',
  'src/infrastructure/shared/index.ts',
  'src/api/shared/index.ts',
  'src/platform/feature.ts',
  'src/platform/script.ts',
  'src/client/index.ts',
  'src/client/react.ts',
  'test/support/index.ts',
];

const HEADING = `# The public paths, names and signatures. \`npm run public:api\` writes this file.
# A name with no signature has it further up, or is for tests, which have no types.`;

function signatureOf(symbol, checker) {
  if (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias)) {
    return onOneLine(symbol.declarations[0])
      .replace(/^(export )?(interface|type) \w+/, '')
      .replace(/;$|;(?= })|readonly (?=\w+\??:)/g, '');
  }
  const type = checker.getTypeOfSymbol(symbol);
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  if (symbol.flags & ts.SymbolFlags.Function)
    return type
      .getCallSignatures()
      .map((signature) => checker.signatureToString(signature, undefined, flags))
      .join('; ');
  // An inferred type can fill pages, so it is cut short. The comparison sees all of it.
  return `: ${checker.typeToString(type)}`;
}

/** A line for each path, and below it one for each name. */
export function describePublicApi(texts) {
  const offers = Object.values(releases).flatMap(({ offered }) => Object.entries(offered));
  const paths = [...new Set([...entries, ...offers.map(([path]) => path).sort()])];
  const { checker, exportsOf } = compile(paths, texts);
  const described = new Set();

  function section(path) {
    const exported = exportsOf(path);
    if (!exported) throw new Error(`The public path ${path} is gone.`);
    const offered = offers.flatMap(([at, names]) => (at === path ? names.split(' ') : []));
    const lines = [...exported.keys()]
      .filter((name) => entries.includes(path) || offered.includes(name))
      .sort()
      .map((name) => {
        const symbol = exported.get(name);
        if (!hasTypes(path) || described.has(symbol)) return `  ${name}`;
        described.add(symbol);
        return `  ${name}${signatureOf(symbol, checker)}`;
      });
    return [path, ...lines].join('\n');
  }
  return `${[HEADING, ...paths.map(section)].join('\n\n')}\n`;
}

/** The names in a snapshot, in the form of a release's `offered`. */
export function namesIn(snapshot) {
  const sections = snapshot.trim().split('\n\n').slice(1);
  return Object.fromEntries(
    sections.map((section) => [section.split('\n')[0], section.match(/(?<=^ {2})\w+/gm).join(' ')]),
  );
}
