/** The most weight that results may have while they wait for their turn. */
const mostWaiting = 32_000_000;

/**
 * Yields the results in the items' order, with at most `jobs` of them being worked on. Later items
 * go on while an early one is slow, until their results weigh too much.
 */
export async function* inParallel<T, R>(
  items: readonly T[],
  jobs: number,
  work: (item: T) => Promise<R>,
  weigh: (result: R) => number = () => 0,
): AsyncIterable<R> {
  const started: Promise<[R, number]>[] = [];
  let [next, running, waiting, isOver] = [0, 0, 0, false];
  async function weighed(item: T): Promise<[R, number]> {
    const result = await work(item);
    const weight = weigh(result);
    waiting += weight;
    running--;
    startMore();
    return [result, weight];
  }
  function startMore(): void {
    while (!isOver && next < items.length && running < jobs && waiting < mostWaiting) {
      running++;
      const promise = weighed(items[next++]);
      // The error is thrown when its turn comes.
      promise.catch(() => (isOver = true));
      started.push(promise);
    }
  }
  try {
    startMore();
    for (let first = started.shift(); first; first = started.shift()) {
      const [result, weight] = await first;
      waiting -= weight;
      startMore();
      yield result;
    }
  } finally {
    isOver = true;
  }
}
