import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestContext, WithContext } from '../../application/shared/request-context.ts';
import type { Warning } from '../../domain/shared/declaration.ts';

const storage = new AsyncLocalStorage<RequestContext>();

export const withContext: WithContext = (context, work) => storage.run(context, work);

export const currentContext = (): RequestContext | undefined => storage.getStore();

/**
 * For adapters, which have no Outcome to return. The warning goes out with the current request's
 * response, be that a success or a problem. Outside a request there is nobody to tell.
 */
export function addServiceWarning(warning: Warning): void {
  currentContext()?.serviceWarnings.push(warning);
}
