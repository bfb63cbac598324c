import { ESLintUtils, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { placeOf, reach } from './lint-reach.ts';

const ONLY_IN_A_WRITE = ['publish', 'enqueue', 'cancel'];

/** Goes by where the function's type was declared, so a new name does not hide it. */
function isOnlyForWrites({ declaration }: ts.Signature): boolean {
  if (!declaration?.getSourceFile().fileName.endsWith('/application/shared/context.ts'))
    return false;
  const { parent } = declaration;
  return ts.isPropertySignature(parent) && ONLY_IN_A_WRITE.includes(parent.name.getText());
}

/**
 * Reports a read, or a `before`, that publishes, queues or cancels. Its use case may ask for a
 * write's `Context`, so the compiler cannot.
 */
export const readsQueueNothing = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      queues:
        'This runs outside a transaction, so "{{name}}" at {{place}} would throw. Move that to the use case of a write.',
    },
  },
  create(context) {
    const services = ESLintUtils.getParserServices(context);
    const checker = services.program.getTypeChecker();
    const signaturesOf = (node: ts.Node): readonly ts.Signature[] =>
      checker.getTypeAtLocation(node).getNonNullableType().getCallSignatures();

    const isUse = (node: ts.Node): boolean =>
      ts.isIdentifier(node) &&
      !ts.isBindingElement(node.parent) &&
      signaturesOf(node).some(isOnlyForWrites);

    function check(node: TSESTree.CallExpression): void {
      const [argument] = services.esTreeNodeToTSNodeMap.get(node).arguments;
      if (!argument) return;
      const declared = checker.getTypeAtLocation(argument);
      function valueOf(name: string): string | undefined {
        const option = declared.getProperty(name);
        return option && checker.typeToString(checker.getTypeOfSymbol(option));
      }
      const reads = (valueOf('readOnly') ?? String(valueOf('method') === '"get"')) === 'true';
      const steps = (reads ? ['before', 'useCase'] : ['before']).flatMap(
        (name) => declared.getProperty(name)?.valueDeclaration ?? [],
      );
      const code = reach(
        checker,
        steps,
        (at) => !ts.isIdentifier(at) || signaturesOf(at).length > 0,
      );
      const use = code.find(isUse);
      if (!use) return;
      const data = { name: use.getText(), place: placeOf(use) };
      context.report({ node: node.callee, messageId: 'queues', data });
    }

    return { 'CallExpression[callee.name="endpoint"]': check };
  },
});
