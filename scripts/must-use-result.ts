import { AST_NODE_TYPES as Node, ESLintUtils, type TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { awaitedType, has, some } from './lint-types.ts';

const isDroppable = (type: ts.Type): boolean =>
  some(
    type,
    (part) =>
      has(part, 'andThen', 'mapErr') || // A Result, a ResultAsync or an Outcome.
      has(part, 'code', 'title', 'detail') || // An error or a warning.
      has(part, 'next', 'return', 'throw'), // A step that lacks its `yield*`.
  );

/** Reports what the types cannot: a Result, an error or a warning that is made and then ignored. */
export const mustUseResult = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      dropped:
        'This value is dropped, and its error or warning with it. Yield, return or inspect it.',
    },
  },
  create(context) {
    const services = ESLintUtils.getParserServices(context);
    const checker = services.program.getTypeChecker();

    function checkDropped(node: TSESTree.Expression): void {
      if (node.type === Node.AssignmentExpression) return;
      const value = awaitedType(services, node);
      const item = checker.isArrayLikeType(value) ? value.getNumberIndexType() : undefined;
      if (isDroppable(value) || (item && isDroppable(item)))
        context.report({ node, messageId: 'dropped' });
    }

    /** `items.forEach((item) => check(item))`: the caller ignores what the callback returns. */
    function checkCallback(node: TSESTree.ArrowFunctionExpression): void {
      const expected = checker.getContextualType(services.esTreeNodeToTSNodeMap.get(node));
      const [signature] = expected?.getNonNullableType().getCallSignatures() ?? [];
      const isIgnored = signature?.getReturnType() === checker.getVoidType();
      if (isIgnored && node.body.type !== Node.BlockStatement) checkDropped(node.body);
    }

    return {
      'ExpressionStatement > *': checkDropped,
      'SequenceExpression > :not(:last-child)': checkDropped,
      'UnaryExpression[operator="void"] > *': checkDropped,
      'ExpressionStatement > CallExpression > MemberExpression[property.name=/^is(Ok|Err)$/] > .object':
        checkDropped,
      'CallExpression > ArrowFunctionExpression': checkCallback,
    };
  },
});
