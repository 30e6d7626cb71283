import fc from "fast-check";
import { coreLattices } from "./lattices.js";
import { showTerm } from "./print.js";
import { Compound } from "./term.js";

const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    fc.bigInt(-2n, 2n),
    fc.constantFrom("", "a", "\uffff", "\u{10000}"),
    fc
      .tuple(fc.constantFrom("", "f", "set"), fc.array(tie("term"), { maxLength: 3 }))
      .map(([name, args]) => new Compound(name, args)),
  ),
}));

describe.each([...coreLattices])("%s", (_name, { lift = (value) => value, merge }) => {
  const element = term.map(lift);
  const holds = (sides) => {
    const property = fc.property(element, element, element, (a, b, c) => {
      const [left, right] = sides(a, b, c).map(showTerm);
      expect(left).toBe(right);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  };

  test("is associative", () => holds((a, b, c) => [merge(merge(a, b), c), merge(a, merge(b, c))]));
  test("is commutative", () => holds((a, b) => [merge(a, b), merge(b, a)]));
  test("is idempotent", () => holds((a) => [merge(a, a), a]));
});
