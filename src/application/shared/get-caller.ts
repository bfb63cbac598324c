import { useCase, type Context } from './use-case.ts';

export const getCaller = useCase(async function* (_: undefined, { actor }: Context) {
  return actor;
});
