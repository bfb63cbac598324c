/** Runs `task` again `ms` after each run ends, so runs never overlap. Returns a way to stop. */
export function repeat(
  ms: number,
  task: () => Promise<void>,
  onFailure: (thrown: unknown) => void,
): () => void {
  let stopped = false;
  const timer = setTimeout(() => {
    void task()
      .catch((thrown: unknown) => stopped || onFailure(thrown))
      .finally(() => stopped || timer.refresh());
  }, ms).unref();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
