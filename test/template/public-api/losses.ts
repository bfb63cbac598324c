import ts from 'typescript';
import {
  argumentsOf,
  declarationOf,
  hasNoShape,
  hasThisCheck,
  isAny,
  isOptional,
  isPrimitive,
  isSumOfParts,
  membersOf,
  parametersOf,
  signaturesOf,
} from './shapes.ts';

/**
 * What today's type has lost against the released one. `flow` is 'given' for a value that the
 * template gives, and 'taken' for one that a team passes. The compiler judges what fits. This walk
 * says where, and finds what fitting forgives: an optional member or a last parameter that is gone.
 *
 * `judged` is what can be compared at a place. That is 'all' at first. Inside a generic function it
 * is 'primitives', as the two have different type parameters. Inside a union it is only 'names'.
 */
export function lossesOf(checker, released, today, name, flow) {
  const losses = [];
  const open = new Set();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);

  function walk(was, is, at, flow, judged) {
    if (was === is) return;
    const [from, to] = flow === 'given' ? [is, was] : [was, is];
    const [before, now] = [was.getNonNullableType(), is.getNonNullableType()];
    const isSame = declarationOf(before) === declarationOf(now);
    const byParts =
      !isSame &&
      (from === from.getNonNullableType() || to !== to.getNonNullableType()) &&
      [before, now].every(isSumOfParts) &&
      signaturesOf(before).length === signaturesOf(now).length;
    const asWhole =
      judged === 'all'
        ? !byParts && !hasThisCheck(before)
        : judged === 'primitives' && [was, is].every(isPrimitive);
    if (
      asWhole &&
      (isAny(from) !== isAny(to) ? isAny(from) : !checker.isTypeAssignableTo(from, to))
    )
      losses.push(`${at} ${flow === 'given' ? 'gives' : 'takes'} less`);

    // A type may mention itself, also with new arguments, and so have no end.
    if (open.has(declarationOf(before)) || hasNoShape(was) || hasNoShape(is)) return;
    open.add(declarationOf(before));
    if (isSame) {
      const items = argumentsOf(now);
      argumentsOf(before).forEach((item, index) =>
        walk(item, items[index] ?? item, at, flow, 'names'),
      );
    } else {
      const isInUnion = judged === 'names' || before.isUnion() || now.isUnion();
      const below = isInUnion ? 'names' : byParts ? judged : 'primitives';
      walkMembers(membersOf(before), membersOf(now), at, flow, below);
      const [[old], [current, ...overloads]] = [signaturesOf(before), signaturesOf(now)];
      if (old && current && overloads.length === 0) walkSignature(old, current, at, flow, below);
    }
    open.delete(declarationOf(before));
  }

  function walkMembers(was, is, at, flow, judged) {
    for (const [name, member] of was) {
      if (is.has(name)) walk(typeOf(member), typeOf(is.get(name)), `${at}.${name}`, flow, judged);
      else losses.push(`${at}.${name} is gone`);
    }
    if (flow === 'given' || judged === 'names') return;
    for (const [name, member] of is) {
      if (!isOptional(member) && (!was.has(name) || isOptional(was.get(name))))
        losses.push(`${at}.${name} is newly required`);
    }
  }

  function walkSignature(was, is, at, flow, judged) {
    const back = flow === 'given' ? 'taken' : 'given';
    const [before, now] = [was, is].map(parametersOf);
    before.forEach(({ type }, index) => {
      const place = `${at}(${index + 1})`;
      if (now[index]) walk(type, now[index].type, place, back, judged);
      else losses.push(`${place} is gone`);
    });
    now.forEach(({ isRequired }, index) => {
      if (flow === 'given' && isRequired && !before[index]?.isRequired)
        losses.push(`${at}(${index + 1}) is newly required`);
    });
    const result = was.getReturnType();
    if (!(result.flags & ts.TypeFlags.Void))
      walk(result, is.getReturnType(), `${at}()`, flow, judged);
  }

  walk(released, today, name, flow, 'all');
  return losses;
}
