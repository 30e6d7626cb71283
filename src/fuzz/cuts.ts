/** The ways to make a list smaller, from which each generator builds the cuts of its sketches. */

/** Without everything, then without each half, each quarter, and so on down to each item. */
export function withoutRuns<T>(items: readonly T[]): T[][] {
  const lists: T[][] = [];
  for (let length = items.length; length > 0; length >>= 1) {
    for (let start = 0; start < items.length; start += length) {
      lists.push(items.toSpliced(start, length));
    }
  }
  return lists;
}

/** With one item replaced by one of its own cuts. */
export function withEach<T>(items: readonly T[], cutsOf: (item: T) => readonly T[]): T[][] {
  return items.flatMap((item, index) => cutsOf(item).map((cut) => items.with(index, cut)));
}

/** With one field replaced by one of its own cuts. */
export function withField<T, Key extends keyof T>(
  whole: T,
  key: Key,
  cutsOf: (field: T[Key]) => readonly T[Key][],
): T[] {
  return cutsOf(whole[key]).map((cut) => ({ ...whole, [key]: cut }));
}
