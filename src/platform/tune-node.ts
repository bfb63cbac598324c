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
