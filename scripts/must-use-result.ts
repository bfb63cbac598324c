import { ESLintUtils, type TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';

const has = (type: ts.Type, ...members: string[]): boolean =>
  members.every((member) => type.getProperty(member));

function isDroppable(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(isDroppable);
  return (
    has(type, 'andThen', 'mapErr') || // A Result or a ResultAsync.
    has(type, 'code', 'title', 'detail') || // An error or a warning.
    has(type, 'next', 'return', 'throw') // A step that lacks its `yield*`.
  );
}

/** Reports a statement that computes a Result, an error or a warning, and does nothing with it. */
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

    function check(node: TSESTree.Expression): void {
      const type = services.getTypeAtLocation(node);
      const value = checker.getAwaitedType(type) ?? type;
      const item = checker.isArrayLikeType(value) ? value.getNumberIndexType() : undefined;
      if (isDroppable(value) || (item && isDroppable(item)))
        context.report({ node, messageId: 'dropped' });
    }

    return {
      'ExpressionStatement > :not(AssignmentExpression, YieldExpression)': check,
      'UnaryExpression[operator="void"] > *': check,
    };
  },
});
