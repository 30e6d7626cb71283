/** `lists.flat()`, which is many times slower on long lists. A call can take only so many. */
export function concatenated<T>(lists: readonly (readonly T[])[]): T[] {
  let all: T[] = [];
  for (let i = 0; i < lists.length; i += 4096) all = all.concat(...lists.slice(i, i + 4096));
  return all;
}
