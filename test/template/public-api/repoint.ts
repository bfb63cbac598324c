import ts from 'typescript';

// After an upgrade, a team's code gets today's Context and hands it to today's use case. So each
// released declaration is judged alone, with the public types that it mentions taken from today.

/** The compiler is lenient with the parameters of a method, and strict with those of a property. */
function methodsAsProperties(node) {
  const inner = [];
  ts.forEachChild(node, (child) => void inner.push(...methodsAsProperties(child)));
  const isNamesake = ({ name }) => name?.getText() === node.name.getText();
  if (!ts.isMethodSignature(node) || node.parent.members.filter(isNamesake).length > 1)
    return inner;
  const afterName = (node.questionToken ?? node.name).end;
  return [...inner, [afterName, afterName, ': '], [node.type.pos - 1, node.type.pos, ' =>']];
}

/** A function whose parameters are the released type and today's, with the same type arguments. */
function sideBySide({ name: { text: name }, typeParameters: all = [] }) {
  const angled = (texts) => (texts.length > 0 ? `<${texts.join(', ')}>` : '');
  const given = (parameters) => angled(parameters.map((parameter) => parameter.name.text));
  const required = all.filter((parameter) => !parameter.default);
  return `export declare function compare${name}${angled(all.map((one) => one.getText()))}(
    released: Released${name}${given(all)}, today: ${name}${given(all)}, withDefaults: ${name}${given(required)}
  ): void;`;
}

/** The text of a released file in which these types are today's. Each names where it is now. */
export function repoint(file, types) {
  const edits = [
    ...types.map(({ node: { name } }) => [name.getStart(), name.getStart(), 'Released']),
    ...methodsAsProperties(file),
  ].sort(([a], [b]) => b - a);
  const edited = edits.reduce(
    (text, [start, end, put]) => text.slice(0, start) + put + text.slice(end),
    file.text,
  );
  const added = types.map(
    ({ node, name, path }) => `
      import type { ${name} as ${node.name.text} } from ${JSON.stringify(path)};
      export type { ${node.name.text} };
      ${sideBySide(node)}`,
  );
  return edited + added.join('');
}
