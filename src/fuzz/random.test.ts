import { Random } from "./random.js";

const range = (length) => Array.from({ length }, (_, i) => i);
const draws = (random, length, high) => range(length).map(() => random.between(0, high));

/** Over 64 cells it is below 120 in all but 1 of 50,000 fair samples. */
function chiSquared(pairs) {
  const cells = Array(64).fill(0);
  for (const [a, b] of pairs) cells[8 * a + b]++;
  const expected = pairs.length / 64;
  return cells.reduce((sum, seen) => sum + (seen - expected) ** 2 / expected, 0);
}

const first = (...key) => new Random(...key).between(0, 7);

test.each([
  ["successive draws", (i) => draws(new Random(1, i), 2, 7)],
  ["neighbouring seeds", (i) => [first(2 * i, 0), first(2 * i + 1, 0)]],
  ["neighbouring streams", (i) => [first(0, 2 * i), first(0, 2 * i + 1)]],
  ["a seed and a stream, swapped", (i) => [first(i, i + 1), first(i + 1, i)]],
  ["seeds 2^32 apart", (i) => [first(i, 0), first(i + 2 ** 32, 0)]],
])("%s are independent", (_name, pair) => {
  expect(chiSquared(range(6400).map(pair))).toBeLessThan(120);
});

test("neighbouring streams are not shifts or permutations of each other", () => {
  const streams = range(10).flatMap((seed) => range(10).map((index) => new Random(seed, index)));
  const all = streams.flatMap((random) => draws(random, 50, 2 ** 30));
  expect(new Set(all).size).toBeGreaterThan(all.length - 3);
});
