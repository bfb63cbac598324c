import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestContext, WithContext } from '../../application/shared/request-context.ts';
import type { Warning } from '../../domain/shared/declaration.ts';

const storage = new AsyncLocalStorage<RequestContext>();

export const withContext: WithContext = (context, work) => storage.run(context, work);

export const currentContext = (): RequestContext | undefined => storage.getStore();

const signals = new AsyncLocalStorage<AbortSignal>();

export const withSignal = <T>(signal: AbortSignal, work: () => T): T => signals.run(signal, work);

/** For adapters: the `signal` of the job that has called them. Outside a job there is none. */
export const currentSignal = (): AbortSignal | undefined => signals.getStore();

/**
 * For adapters, which have no Outcome to return. The warning goes out with the current request's
 * response, be that a success or a problem. Outside a request there is nobody to tell.
 */
export function addServiceWarning(warning: Warning): void {
  currentContext()?.serviceWarnings.push(warning);
}
