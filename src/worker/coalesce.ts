/**
 * Gives a function that asks for `task` to run. Requests made during a run merge into one more run
 * after it, so a fast typist never builds a queue. `isStale` tells the task that this has happened,
 * and that it may drop its reply.
 */
export function coalesce(
  task: (isStale: () => boolean) => Promise<void>,
  onFailure: (error: unknown) => void,
): () => void {
  let isRunning = false;
  let isRequested = false;

  async function run(): Promise<void> {
    isRunning = true;
    while (isRequested) {
      isRequested = false;
      await task(() => isRequested).catch(onFailure);
    }
    isRunning = false;
  }

  return () => {
    isRequested = true;
    if (!isRunning) void run();
  };
}
