import { exploreRuns } from "./explore.js";
import { prepare } from "./rerun.js";

const load = (text, name = "order.flow") => prepare({ name, text }, { dialect: "dfir-0.14" });

/** What the schedules print that differ in more than their lanes. */
function outputsOf(text, name) {
  const program = load(text, name);
  const outputs = new Set();
  const { coverage } = exploreRuns((schedule, guide) => {
    outputs.add(program.run(schedule, undefined, guide).stdout);
    return {};
  }, {});
  expect(coverage).toBe("exhaustive");
  return [...outputs].sort();
}

function lanesOf(text) {
  const [{ lanes }] = load(text).run().trace;
  return lanes.map(({ id, ordered, after, calls }) => ({
    id,
    ordered,
    after,
    calls: calls.map((writes) => writes.map((write) => write.text).join("")),
  }));
}

const spell = `fold(String::new, |word: &mut String, s| word.push_str(s)) -> for_each(|w| print!("{w}"))`;

describe("choices", () => {
  test("a union keeps each input's own order, even across strata", () => {
    const flow = `
      source_iter(["a", "b"]) -> letters;
      source_iter(["x"]) -> next_stratum() -> letters;
      letters = union() -> ${spell};`;
    expect(outputsOf(flow)).toEqual(["abx", "axb", "xab"]);
  });

  test("what one hashed item expands to stays together", () => {
    const flow = `
      source_iter([("a", "1"), ("b", "2")]) -> reduce_keyed(|_: &mut &str, _| {})
        -> flat_map(|(k, v)| [k, v]) -> ${spell};`;
    expect(outputsOf(flow)).toEqual(["a1b2", "b2a1"]);
  });

  test("an item of a cycle cannot overtake the item that caused it", () => {
    const flow = `
      source_iter(["a", "b"]) -> letters;
      letters = union() -> tee();
      letters -> filter_map(|s: &str| (s == "a").then_some("x")) -> letters;
      letters -> ${spell};`;
    expect(outputsOf(flow)).toEqual(["abx", "axb"]);
  });

  test("nor can it when every first option is taken", () => {
    const flow = `
      source_iter([2u8]) -> counter;
      counter = union() -> tee();
      counter -> filter_map(|n: u8| n.checked_sub(1)) -> counter;
      counter -> enumerate() -> for_each(|(i, n)| print!("{i}:{n} "));`;
    expect(load(flow).run().stdout).toBe("0:2 1:1 2:0 ");
  });

  test("a sort closes an open order, apart from its ties", () => {
    const flow = `
      source_iter([(2, "c"), (1, "a")]) -> rows;
      source_iter([(1, "b")]) -> rows;
      rows = union() -> sort_by_key(|(n, _)| n) -> map(|(_, s)| s) -> ${spell};`;
    expect(outputsOf(flow)).toEqual(["abc", "bac"]);
  });

  test("ties that are only printed are a choice too, since no lane holds them", () => {
    const flow = `source_iter([(2, "c"), (1, "a"), (1, "b")]) -> sort_by_key(|(n, _)| n)
      -> for_each(|(_, s)| print!("{s}"));`;
    expect(outputsOf(flow)).toEqual(["abc", "bac"]);
  });

  test("a sink that only prints needs no choice", () => {
    const flow = `source_iter([1]) -> all; source_iter([2]) -> all;
      all = union() -> for_each(|n| print!("{n}"));`;
    expect(outputsOf(flow)).toEqual(["12"]);
  });

  test("two sinks that share a channel interleave", () => {
    const program = `fn main() {
      let (left, items) = dfir_rs::util::unbounded_channel();
      let right = left.clone();
      let mut flow = dfir_rs::dfir_syntax! {
        source_iter(['a', 'b']) -> for_each(|c| left.send(c).unwrap());
        source_iter(['x']) -> for_each(|c| right.send(c).unwrap());
      };
      flow.run_available();
      print!("{}", dfir_rs::util::collect_ready::<String, _>(items));
    }`;
    expect(outputsOf(program, "order.rs")).toEqual(["abx", "axb", "xab"]);
  });
});

describe("lanes", () => {
  test("a lane is a bag after a union, and one call's writes stay together", () => {
    const flow = `source_iter([1]) -> all; source_iter([2]) -> all;
      all = union() -> for_each(|n| { print!("{n}"); print!("!"); });`;
    expect(lanesOf(flow)).toEqual([{ id: 3, ordered: false, after: [], calls: ["1!", "2!"] }]);
  });

  test("a lane follows only those behind a barrier", () => {
    const flow = `
      source_iter([1, 2]) -> inspect(|n| print!("+{n}")) -> [pos]rest;
      source_iter([2]) -> inspect(|n| print!("-{n}")) -> [neg]rest;
      rest = difference() -> for_each(|n| print!("={n}"));`;
    expect(lanesOf(flow)).toEqual([
      { id: 1, ordered: true, after: [], calls: ["+1", "+2"] },
      { id: 3, ordered: true, after: [], calls: ["-2"] },
      { id: 5, ordered: true, after: [3], calls: ["=1"] },
    ]);
  });
});
