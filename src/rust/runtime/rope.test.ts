import fc from "fast-check";
import { Rope } from "./rope.js";

const position = fc.double({ min: 0, max: 1.1, noNaN: true, noDefaultInfinity: true });
const count = fc.oneof(fc.nat(2), fc.nat(300));
const kind = fc.constantFrom("splice", "insert", "slice", "concat", "push", "set");
const edits = fc.array(fc.tuple(kind, position, count, count), { maxLength: 30, size: "max" });

function isBalanced({ height, size, left, right, leaf }, isRoot = false) {
  if (height === 0) return leaf.length === size && size <= 32;
  const hasTail = isRoot && right.height === 0;
  const fits =
    (hasTail || Math.abs(left.height - right.height) <= 1) && left.size > 0 && right.size > 0;
  return fits && isBalanced(left) && isBalanced(right);
}

test("every version of a rope is balanced, and holds what an array does", () => {
  const property = fc.property(edits, (steps) => {
    let [rope, array, next] = [Rope.empty, [], 0];
    const versions = steps.map(([kind, share, length, more]) => {
      const at = Math.floor(share * array.length);
      const added = Array.from({ length: more }, () => next++);
      const pushed = (start) => added.reduce((all, it) => all.push(it), start);
      const cut = kind === "insert" ? 0 : length;
      if (kind === "slice") [rope, array] = [rope.slice(length, at), array.slice(length, at)];
      else if (kind === "concat")
        [rope, array] = [rope.concat(rope.slice(length)), array.concat(array.slice(length))];
      else if (kind === "push") [rope, array] = [pushed(rope), array.concat(added)];
      else if (kind !== "set")
        [rope, array] = [
          rope.spliced(at, at + cut, pushed(Rope.empty)),
          array.toSpliced(at, cut, ...added),
        ];
      else if (at < array.length) [rope, array] = [rope.set(at, -1), array.with(at, -1)];
      return [rope, array];
    });
    for (const [version, items] of versions) {
      expect(isBalanced(version, true)).toBe(true);
      expect([...version].join()).toBe(items.join());
      const numbered = (item, i) => `${i}:${item}`;
      expect(version.map(numbered).toArray().join()).toBe(items.map(numbered).join());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a rope of any length is built balanced", () => {
  for (let length = 0; length < 600; length++) {
    const repeated = Rope.of("abc").repeat(length);
    expect([...repeated].join("")).toBe("abc".repeat(length));
    expect([repeated, Rope.of(Array(length).fill(0))].every((it) => isBalanced(it))).toBe(true);
  }
});
