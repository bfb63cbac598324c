import ts from 'typescript';

// What the comparison asks about one type.

const { Any, Instantiable, Object: AnObject, Undefined, Unknown } = ts.TypeFlags;

const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);

const isMapped = ({ objectFlags }) => Boolean(objectFlags & ts.ObjectFlags.Mapped);

/** An object that no library declares. What `Pick` or `Partial` makes counts as ours. */
const isOurs = (type) =>
  Boolean(type.flags & AnObject) &&
  !type.checker.isArrayLikeType(type) &&
  (isMapped(type) ||
    !type.symbol?.declarations?.some((node) => node.getSourceFile().isDeclarationFile));

export const isAny = ({ flags }) => Boolean(flags & Any);

export const isOptional = ({ flags }) => Boolean(flags & ts.SymbolFlags.Optional);

export const isPrimitive = (type) =>
  partsOf(type).every(({ flags }) => !(flags & (Any | AnObject | Instantiable)));

export const hasNoShape = (type) =>
  partsOf(type).every(({ flags }) => flags & (Any | Instantiable | Undefined | Unknown));

export const declarationOf = (type) =>
  isMapped(type) ? type : (type.aliasSymbol ?? type.symbol ?? type.target ?? type);

export const argumentsOf = (type) =>
  type.aliasTypeArguments ??
  (type.target?.typeParameters ?? []).map((_, index) => type.checker.getTypeArguments(type)[index]);

/** By name. A union has those of all its sides. */
export const membersOf = (type) =>
  new Map(
    (type.isUnion() ? type.types : [type])
      .filter((side) => partsOf(side).some(isOurs))
      .flatMap((side) => side.getProperties())
      .map((member) => [type.checker.symbolToString(member), member]),
  );

export const signaturesOf = (type) => [
  ...type.getCallSignatures(),
  ...type.getConstructSignatures(),
];

export const parametersOf = (signature) =>
  signature.parameters.map(({ valueDeclaration: node }, index) => ({
    type: signature.getTypeParameterAtPosition(index),
    isRequired: node && !node.dotDotDotToken && !signature.checker.isOptionalParameter(node),
  }));

/** Whether it fits if all its members, parameters and results do. */
export const isSumOfParts = (type) =>
  !type.isUnion() &&
  partsOf(type).every(isOurs) &&
  type.checker.getIndexInfosOfType(type).length === 0 &&
  membersOf(type).size + signaturesOf(type).length > 0 &&
  signaturesOf(type).length <= 1 &&
  !signaturesOf(type)[0]?.typeParameters;

/** Such as `endpoint`. No two copies of its check fit each other, so only its parts are judged. */
export const hasThisCheck = (type) => signaturesOf(type).some(({ thisParameter }) => thisParameter);
