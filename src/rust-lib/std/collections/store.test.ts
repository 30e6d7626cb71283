import fc from "fast-check";
import { tuple } from "../../../datalog/term.js";
import { Choices } from "../../../world/choices.js";
import { HashStore, TreeStore } from "./store.js";

const key = fc.bigInt({ min: 0n, max: 60n });
const edits = fc.array(fc.tuple(key, fc.option(fc.integer())), { maxLength: 300, size: "max" });
const pairs = (entries) => Array.from(entries, (entry) => entry.args);

test("every version of a tree holds what a sorted list of its entries does", () => {
  const property = fc.property(edits, key, key, (steps, low, high) => {
    const model = new Map();
    let store = new TreeStore();
    const versions = steps.map(([at, value]) => {
      if (value === null) model.delete(at);
      else model.set(at, value);
      store = value === null ? store.delete(at) : store.put(tuple(at, value));
      return { tree: store, expected: [...model].sort(([a], [b]) => Number(a - b)) };
    });
    const edges = { start: { at: low, included: false }, end: { at: high, included: true } };
    for (const { tree, expected } of versions) {
      expect(pairs(tree.entries()).join()).toBe(expected.join());
      const inside = expected.filter(([at]) => low < at && at <= high);
      expect(pairs(tree.entries(edges)).join()).toBe(inside.join());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("hash order is chosen once, and again only after a key is put", () => {
  class CountingChoices extends Choices {
    picks = 0;
    pick(count) {
      this.picks++;
      return count - 1;
    }
  }
  const choices = new CountingChoices();
  const store = new HashStore(choices).put(tuple("a", 1)).put(tuple("b", 2));
  expect(pairs(store.entries()).join()).toBe("b,2,a,1");
  expect(pairs(store.update(tuple("a", 3)).entries()).join()).toBe("b,2,a,3");
  expect(choices.picks).toBe(1);
  store.put(tuple("a", 4)).entries().pull();
  expect(choices.picks).toBe(2);
});
