import type { UseCaseRuntime } from '../../application/platform/runtime.ts';
import { Unavailable } from '../../application/shared/thrown.ts';

export const within: UseCaseRuntime['within'] = (ms, work) =>
  new Promise((resolve, reject) => {
    let endsAt = performance.now() + ms;
    const timer = setTimeout(() => {
      endsAt = 0; // A timer can fire a little early.
      reject(new Unavailable(`No answer within ${ms} ms`));
    }, ms);
    void (async () => work(() => endsAt - performance.now()))()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
