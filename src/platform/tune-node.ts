import module, { type ResolveFnOutput, type ResolveHookSync } from 'node:module';

/** Node sizes its heap by the host's memory, and on a large host collects garbage late. */
const HEAP_OPTIONS = ['--max-semi-space-size=8', '--heap-growing-percent=25'];

/** glibc keeps freed memory in a pool for each thread. One pool for all saves about 15 MB. */
const HEAP_ENV = { MALLOC_ARENA_MAX: '1' };

/**
 * These options work only from the start, so the process replaces itself and keeps its id. It does
 * not if someone else has given Node options, or holds a channel to it, as a process manager may.
 */
export function keepTheHeapSmall(): void {
  const { execPath, execArgv, argv, env } = process;
  const isPlain = execArgv.length === 0 && !env.NODE_OPTIONS?.trim() && !process.channel;
  if (isPlain && process.platform !== 'win32')
    process.execve?.(execPath, [execPath, ...HEAP_OPTIONS, ...argv.slice(1)], {
      ...HEAP_ENV,
      ...env,
    });
}

/**
 * Node keeps compiled code in the temporary folder, if it may. It also searches the disk anew for
 * each of some thousand imports, and from version 22 parses drizzle's package.json of 180 kB for
 * each of its files. That would be half of the start, so the plain cases are resolved here.
 */
export async function loadQuickly<T>(load: () => Promise<T>): Promise<T> {
  const ours = new URL('..', import.meta.url).href;
  const packages = new Map<string, ResolveFnOutput>();
  const resolve: ResolveHookSync = (specifier, context, next) => {
    const { parentURL = '', conditions } = context;
    if (!conditions.includes('import')) return next(specifier, context);
    if (/^\..*\.js$/.test(specifier)) {
      const format = parentURL.includes('/node_modules/drizzle-orm/') ? 'module' : undefined;
      return { url: new URL(specifier, parentURL).href, format, shortCircuit: true };
    }
    if (specifier.startsWith('.') || !parentURL.startsWith(ours)) return next(specifier, context);
    const entry = packages.get(specifier) ?? next(specifier, context);
    packages.set(specifier, entry);
    return { ...entry, shortCircuit: true };
  };
  if ('enableCompileCache' in module) module.enableCompileCache();
  const hooks = 'registerHooks' in module ? module.registerHooks({ resolve }) : undefined;
  return load().finally(() => hooks?.deregister());
}
