import { Unavailable } from '../../application/shared/thrown.ts';

/** The first release's form of `services.within`, which a plain route should use. */
export function beforeDeadline<T>(
  ms: number,
  work: (isAbandoned: () => boolean) => Promise<T>,
): Promise<T> {
  const deadline = AbortSignal.timeout(ms);
  return new Promise((resolve, reject) => {
    deadline.onabort = () => reject(new Unavailable(`No answer within ${ms} ms`));
    work(() => deadline.aborted).then(resolve, reject);
  });
}
