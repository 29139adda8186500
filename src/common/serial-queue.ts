/** Starts `task` once the tasks before it have ended, and gives its result. */
export type SerialQueue = <Result>(task: () => Result | PromiseLike<Result>) => Promise<Result>;

/** Runs tasks one at a time, in the order of the calls. A failure does not affect later tasks. */
export function createSerialQueue(): SerialQueue {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
