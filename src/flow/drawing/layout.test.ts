import fc from "fast-check";
import { layOut } from "./layout.js";
import { toSvg } from "./svg.js";

const groups = [
  { title: "a location with a long name" },
  { title: "tick", group: 0 },
  { title: "b" },
];
const marks = fc.constantFrom([], ["next tick"], ["negation", "unordered"]);

/** With loops and parallel edges. Each group has a node. */
const pictures = fc.integer({ min: 3, max: 8 }).chain((length) => {
  const nodes = Array.from({ length }, (_, i) => ({ label: "x".repeat(i + 1), group: i % 3 }));
  const edge = fc.record({ from: fc.nat(length - 1), to: fc.nat(length - 1), marks });
  return fc.array(edge, { maxLength: 14 }).map((edges) => ({ nodes, edges, groups }));
});

const gap = (a, b, at, extent) => Math.abs(a[at] - b[at]) - (a[extent] + b[extent]) / 2;
const areApart = (a, b) => gap(a, b, "x", "width") > 0 || gap(a, b, "y", "height") > 0;
const isWithin = (inner, outer) =>
  gap(inner, outer, "x", "width") <= 0.01 - inner.width &&
  gap(inner, outer, "y", "height") <= 0.01 - inner.height;

test("nodes are apart and inside their groups, and edges join them", () => {
  const property = fc.property(pictures, (picture) => {
    const { nodes, edges, groups } = layOut(picture);
    nodes.forEach((box, i) => {
      expect(nodes.slice(0, i).every((other) => areApart(box, other))).toBe(true);
      expect(isWithin(box, groups[picture.nodes[i].group])).toBe(true);
    });
    edges.forEach(({ route }, i) => {
      const { from, to } = picture.edges[i];
      expect(route.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      expect(isWithin({ ...route[0], width: 0, height: 0 }, nodes[from])).toBe(true);
      expect(isWithin({ ...route.at(-1), width: 0, height: 0 }, nodes[to])).toBe(true);
    });
  });
  fc.assert(property, { numRuns: 200, seed: 1 });
});

test("a drawing does not depend on what was drawn before it", () => {
  const samples = fc.sample(pictures, { numRuns: 20, seed: 2 });
  expect(samples.toReversed().map(toSvg).toReversed()).toEqual(samples.map(toSvg));
});

test("a stratum is below the one before it, even with no edge between them", () => {
  const [first, second] = layOut({
    nodes: [0, 1].map((group) => ({ label: "x", group })),
    edges: [],
    groups: [0, 1].map((stratum) => ({ title: "stratum", stratum })),
  }).groups;
  expect(second.y - second.height / 2).toBeGreaterThan(first.y + first.height / 2);
});

test("a picture that is too large for SVG is refused", () => {
  const nodes = Array.from({ length: 1001 }, () => ({ label: "x" }));
  expect(() => toSvg({ nodes, edges: [], groups: [] })).toThrow("at most 1000");
});
