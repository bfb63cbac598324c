import { ok, type Result } from 'neverthrow';

/** The unit of work. Either half throws `Unavailable` when the store is down. */
export interface Store<Repositories> {
  /** For reading what is committed, with no transaction around it. */
  readonly reads: Repositories;

  /**
   * Commits on Ok. Rolls back on Err or a throw, and passes either on. Nobody else sees the writes
   * before the commit. After a deadlock `work` runs again, so it must have no other effects.
   * `timeLeft` gives the milliseconds after which nobody waits, and nothing should commit.
   * Serializable transactions act as if they ran one at a time, and run again until they do.
   */
  readonly transaction: <T, E>(
    work: (repositories: Repositories) => Promise<Result<T, E>>,
    timeLeft?: () => number,
    options?: { readonly serializable?: boolean },
  ) => Promise<Result<T, E>>;

  /** Resolves when the store answers. */
  readonly ping: () => Promise<void>;
}

/** For a transaction that has no error to end with. */
export async function inTransaction<Repositories, T>(
  store: Store<Repositories>,
  work: (repositories: Repositories) => Promise<T>,
): Promise<T> {
  const done = await store.transaction(async (repositories) => ok(await work(repositories)));
  return done._unsafeUnwrap();
}
