import { ESLintUtils } from '@typescript-eslint/utils';
import ts from 'typescript';
import { placeOf, reach } from './lint-reach.ts';

const isJobList = (node: ts.Node): boolean =>
  ts.isObjectLiteralElement(node) && node.name?.getText() === 'jobs';

// To find a member takes the type of its object. To follow that object instead is far quicker.
const isMember = (node: ts.Node): boolean =>
  ts.isIdentifier(node) && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;

/**
 * For src/features.ts. Reports a job that the service's code uses, and that no feature's `jobs`
 * mentions under any setting. The start cannot tell that from a job that a setting turns off.
 */
export const jobsAreListed = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unlisted:
        'No feature lists the job at {{place}}, so to queue it would throw. Add it to the jobs of a feature.',
    },
  },
  create(context) {
    const services = ESLintUtils.getParserServices(context);
    const checker = services.program.getTypeChecker();
    const isJob = (node: ts.Node): boolean =>
      ts.isCallExpression(node) &&
      node.expression.getText() === 'job' &&
      checker.getTypeAtLocation(node).getSymbol()?.name === 'Job';

    return {
      Program(node) {
        const used = reach(
          checker,
          [services.esTreeNodeToTSNodeMap.get(node)],
          (at) => !isMember(at),
        );
        // A listed job may queue another, which does not list that one.
        const listed = reach(checker, used.filter(isJobList), (at) => !isMember(at) && !isJob(at));
        for (const job of used.filter((at) => isJob(at) && !listed.includes(at)))
          context.report({
            loc: { line: 1, column: 0 },
            messageId: 'unlisted',
            data: { place: placeOf(job) },
          });
      },
    };
  },
});
