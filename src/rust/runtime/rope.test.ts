import fc from "fast-check";
import { Rope } from "./rope.js";

const position = fc.double({ min: 0, max: 1.1, noNaN: true, noDefaultInfinity: true });
const count = fc.oneof(fc.nat(2), fc.nat(300));
const kind = fc.constantFrom("splice", "insert", "slice", "concat", "push", "set");
const edits = fc.array(fc.tuple(kind, position, count, count), { maxLength: 60, size: "max" });

function isBalanced({ height, size, left, right, leaf }) {
  if (height === 0) return leaf.length === size && size <= 32;
  const fits = Math.abs(left.height - right.height) <= 1 && left.size > 0 && right.size > 0;
  return fits && isBalanced(left) && isBalanced(right);
}

test("every version of a rope is balanced, and holds what an array does", () => {
  const property = fc.property(edits, (steps) => {
    let [rope, array, next] = [Rope.empty, [], 0];
    const versions = steps.map(([kind, share, length, more]) => {
      const at = Math.floor(share * array.length);
      const added = Array.from({ length: more }, () => next++);
      const cut = kind === "insert" ? 0 : length;
      if (kind === "slice") [rope, array] = [rope.slice(length, at), array.slice(length, at)];
      else if (kind === "concat") [rope, array] = [rope.concat(added), array.concat(added)];
      else if (kind === "push")
        [rope, array] = [added.reduce((all, it) => all.push(it), rope), array.concat(added)];
      else if (kind !== "set")
        [rope, array] = [rope.spliced(at, at + cut, added), array.toSpliced(at, cut, ...added)];
      else if (at < array.length) [rope, array] = [rope.set(at, -1), array.with(at, -1)];
      return [rope, array];
    });
    for (const [version, items] of versions) {
      expect(isBalanced(version)).toBe(true);
      expect([...version].join()).toBe(items.join());
      const numbered = (item, i) => `${i}:${item}`;
      expect(version.map(numbered).toArray().join()).toBe(items.map(numbered).join());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a rope of any length is built balanced", () => {
  for (let length = 0; length < 600; length++)
    expect(isBalanced(Rope.of(Array(length).fill(0)))).toBe(true);
});
