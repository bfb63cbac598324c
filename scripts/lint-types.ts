import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';

export const has = (type: ts.Type, ...members: string[]): boolean =>
  members.every((member) => type.getProperty(member));

export const some = (type: ts.Type, test: (part: ts.Type) => boolean): boolean =>
  type.isUnion() ? type.types.some(test) : test(type);

export function awaitedType(
  services: ParserServicesWithTypeInformation,
  node: TSESTree.Node,
): ts.Type {
  const type = services.getTypeAtLocation(node);
  return services.program.getTypeChecker().getAwaitedType(type) ?? type;
}
