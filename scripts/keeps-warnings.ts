import { AST_NODE_TYPES as Node, ESLintUtils, type TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { awaitedType, has, some } from './lint-types.ts';

const MENTIONS_WARNINGS = /\bwarnings\b/;

const isOutcome = (type: ts.Type): boolean => some(type, (part) => has(part, 'mapWarnings'));

/** Reports an Outcome whose warnings are lost, as they are by a method that gives a plain Result. */
export const keepsWarnings = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      takenApart:
        'This Outcome is taken apart, and its warnings are left behind. Use yield*, mapValue or chain.',
      combined: "neverthrow's combine drops the warnings of Outcomes. Use the domain's combine.",
    },
  },
  create(context) {
    const services = ESLintUtils.getParserServices(context);
    const source = context.sourceCode;

    /** What is read from an Outcome keeps the warnings if it names them, or is an Outcome too. */
    function keptByMember(member: TSESTree.MemberExpression): boolean {
      const { parent: use } = member;
      const isCall = use.type === Node.CallExpression && use.callee === member;
      // That one is checked in its turn.
      if (isCall && isOutcome(awaitedType(services, use))) return true;
      // `outcome.value` and `outcome.unwrapOr(…)` as a whole still have the warnings in them.
      const read = isCall ? use : member;
      const hasThem = some(services.getTypeAtLocation(read), (part) => has(part, 'warnings'));
      if (hasThem && read.parent.type !== Node.MemberExpression) return isKept(read);
      const last = hasThem ? read.parent : read;
      return MENTIONS_WARNINGS.test(source.getText(last).slice(source.getText(member).length));
    }

    function keptByAUse(name: TSESTree.Node, declaration: TSESTree.Node): boolean {
      const variable = source
        .getDeclaredVariables(declaration)
        .find(({ identifiers }) => identifiers.some((id) => id === name));
      return variable?.references.some((use) => use.isRead() && isKept(use.identifier)) ?? false;
    }

    /** Follows an expression to where it is used: is it handed on whole, or are its warnings read? */
    function isKept(node: TSESTree.Node): boolean {
      const { parent } = node;
      switch (parent?.type) {
        case Node.ArrowFunctionExpression:
        case Node.FunctionDeclaration:
        case Node.FunctionExpression:
          return parent.body === node || keptByAUse(node, parent);
        case Node.AwaitExpression:
        case Node.ConditionalExpression:
        case Node.LogicalExpression:
          return isKept(parent);
        case Node.VariableDeclarator:
          return parent.id.type === Node.Identifier
            ? keptByAUse(parent.id, parent)
            : MENTIONS_WARNINGS.test(source.getText(parent.id));
        case Node.MemberExpression:
          return keptByMember(parent);
        default:
          return true;
      }
    }

    function checkOutcome(node: TSESTree.Node): void {
      if (isOutcome(awaitedType(services, node)) && !isKept(node))
        context.report({ node, messageId: 'takenApart' });
    }

    function checkCombined(node: TSESTree.CallExpression): void {
      const item =
        node.arguments[0] && awaitedType(services, node.arguments[0]).getNumberIndexType();
      if (item && isOutcome(item)) context.report({ node, messageId: 'combined' });
    }

    return {
      CallExpression: checkOutcome,
      ':function > Identifier.params': checkOutcome,
      'CallExpression[callee.object.name="Result"][callee.property.name=/^combine/]': checkCombined,
    };
  },
});
