import { generate } from "../../fuzz/generate.js";
import { Random } from "../../fuzz/random.js";
import { check } from "../../oracle/check.js";
import { settledOutcome } from "../../oracle/explore.js";
import { outputOf } from "../../suite/output.js";

/** One of the texts that a tick's lanes allow. */
function interleaving({ lanes }, random) {
  const rests = lanes.map(({ items }) => [...items]);
  const mayPrint = (id) =>
    rests[id].length > 0 && (lanes[id].after ?? []).every((other) => rests[other].length === 0);
  let text = "";
  for (let ready; (ready = [...lanes.keys()].filter(mayPrint)).length > 0;) {
    const id = random.pick(ready);
    text += rests[id].splice(lanes[id].ordered ? 0 : random.pick([...rests[id].keys()]), 1);
  }
  return text;
}

/** Those of some interleavings that `check` does not allow. */
function refusedOf(source, output, count, dialect = "dfir-0.16", files) {
  const textOf = (random) =>
    output.map((part) => (part.lanes ? interleaving(part, random) : part)).join("");
  const texts = new Set(Array.from({ length: count }, (_, seed) => textOf(new Random(seed))));
  return [...texts].filter(
    (observed) => check(source, { dialect, files, observed }).verdict !== "allowed",
  );
}

const program = (flow) => ({
  name: "a.rs",
  text: `fn main() {
    let mut flow = dfir_rs::dfir_syntax! { ${flow} };
    flow.run_tick_sync();
    flow.run_tick_sync();
  }`,
});
const bag = `source_iter([(1, 1), (2, 1), (3, 1)]) -> reduce_keyed(|a: &mut u32, b| *a += b)
  -> map(|(key, _): (u32, u32)| key)`;
const say = (name) => `for_each(|n: u32| println!("${name} {n}"))`;
const note = (name) => `inspect(|n: &u32| println!("${name} {n}"))`;

const exact = {
  "two lines": `source_iter([1, 2]) -> ${say("a")}; source_iter([3, 4]) -> ${say("b")};`,
  "a tee of a line": `t = source_iter([1, 2]) -> tee(); t -> ${say("a")}; t -> ${say("b")};`,
  "a bag": `${bag} -> ${say("a")};`,
  "a bag beside a line": `${bag} -> ${say("a")}; source_iter([3, 4]) -> ${say("b")};`,
  "a bag a tick later": `${bag} -> defer_tick() -> ${say("a")};`,
  "a bag before a barrier": `${bag} -> ${note("a")} -> sort() -> ${say("b")};`,
};

const inexact = {
  "a union of lines": `source_iter([1, 2]) -> u; source_iter([3]) -> u; u = union() -> ${say("a")};`,
  "a cause and its effect": `source_iter([1, 2]) -> ${note("a")} -> ${say("b")};`,
  "a tee of a bag": `t = ${bag} -> tee(); t -> ${say("a")}; t -> ${say("b")};`,
  "a bag seen in two ticks": `${bag} -> ${note("a")} -> defer_tick() -> ${say("b")};`,
  "a bag that is replayed": `${bag} -> persist::<'static>() -> ${say("a")};`,
  "a bag of runs": `${bag} -> flat_map(|n| [n, n + 10]) -> ${say("a")};`,
  "a bag, then a line": `${bag} -> [0]c; source_iter([7]) -> [1]c; c = chain() -> ${say("a")};`,
};

test.each(Object.entries(exact))("the lanes of %s are exact", (_, flow) => {
  const source = program(flow);
  const { trace, lanesAreExact } = settledOutcome(source, { dialect: "dfir-0.16" });
  expect(lanesAreExact).toBe(true);
  expect(refusedOf(source, outputOf(trace, "stdout"), 8)).toEqual([]);
});

test.each(Object.entries(inexact))("the lanes of %s allow too much", (_, flow) => {
  const source = program(flow);
  const { trace, lanesAreExact } = settledOutcome(source, { dialect: "dfir-0.16" });
  expect(refusedOf(source, outputOf(trace, "stdout"), 8)).not.toEqual([]);
  expect(lanesAreExact).toBe(false);
});

test("a bag that is sorted in part has no lanes", () => {
  const source = program(`${bag} -> sort_by_key(|_| &0) -> ${say("a")};`);
  expect(settledOutcome(source, { dialect: "dfir-0.16" })).toBeUndefined();
});

test("the lanes of a bag on a cycle allow too much", () => {
  const text = `source_iter([(1, ())]) -> from; from = union() -> [0]step;
    source_iter([(1, 2), (2, 3), (3, 4)]) -> [1]step;
    step = join() -> map(|(_, ((), n)): (u32, ((), u32))| n) -> ${note("a")} -> map(|n| (n, ())) -> from;`;
  const [source, dialect] = [{ name: "a.flow", text }, "dfir-0.14"];
  const { trace, lanesAreExact } = settledOutcome(source, { dialect });
  expect(refusedOf(source, outputOf(trace, "stdout"), 8, dialect)).not.toEqual([]);
  expect(lanesAreExact).toBe(false);
});

test.each(["hydroflow-0.1", "dfir-0.14", "dfir-0.16"])(
  "a generated %s case holds only lanes whose interleavings are allowed",
  (dialect) => {
    const cases = generate({ dialect, seed: 3, count: 8, limits: { facts: 400 } });
    const withLanes = cases.filter(({ expected }) => expected.output);
    expect(withLanes.length).toBeGreaterThan(0);
    for (const { source, expected } of withLanes) {
      const refused = refusedOf(source, expected.output, 3, dialect, expected.files);
      expect([source.text, refused]).toEqual([source.text, []]);
    }
  },
);
