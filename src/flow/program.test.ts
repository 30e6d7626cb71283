import { textOf } from "../base/source.js";
import { evaluate } from "../oracle/evaluate.js";
import { loadFlowProgram } from "./program.js";

const source = "source_iter([1])";

test.each([
  [65, `${source} -> nope();`, "dfir-0.14 has no operator `nope`", "nope()"],
  [65, `${source} -> missing;`, "no pipeline is named `missing`", "missing"],
  [65, `a = ${source}; a = null();`, "`a` is defined twice", "a"],
  [65, `a = b; b = a; ${source} -> a;`, "`a` is defined as itself", "a"],
  [65, `${source} -> map() -> null();`, "`map` takes 1 argument, but has 0", "map()"],
  [65, `${source} -> sort();`, "`sort` takes 1 output, but has 0", "sort()"],
  [65, `j = join() -> null(); null() -> [2]j;`, "`join` has no input `2`", "[2]j"],
  [
    65,
    `u = union() -> null(); null() -> [0]u; null() -> [0]u;`,
    "the input `0` of `union` is connected twice",
    "[0]u",
  ],
  [65, `${source} -> persist() -> null();`, "`persist` needs a persistence argument", "persist()"],
  [
    65,
    `a = ${source}; a -> for_each(|_| drop(#a));`,
    "`source_iter` has no state that `#` can refer to",
    "#a",
  ],
  [
    65,
    `p = ${source} -> partition(|_, [a, b]| a); p[a] -> null(); p[c] -> null();`,
    "there is no output `c`",
    "p[c]",
  ],
  [
    69,
    "source_iter([1]) -> py_udf() -> null();",
    "the operator `py_udf` is not supported",
    "py_udf()",
  ],
  [
    69,
    "loop { null() -> defer_tick() -> null(); };",
    "`defer_tick` inside a `loop` block is not supported",
    "defer_tick()",
  ],
  [
    69,
    `use dfir_rs::lattices::set_union::SetUnionVec;
    source_iter([SetUnionVec::new(vec![1])]) -> lattice_fold(|| SetUnionVec::new(vec![9])) -> null();`,
    "a start value that grows when it is merged with itself is not supported",
    "lattice_fold(|| SetUnionVec::new(vec![9]))",
  ],
  [65, "null();", "`null` is connected to nothing", "null()"],
  [65, `a = ${source}; [0]a -> null();`, "no arrow uses this port", "[0]a"],
  [65, `a = (${source} -> null())[0];`, "no arrow uses this port", `(${source} -> null())[0]`],
  [
    65,
    `${source} -> unique::<'loop>();`,
    "`unique` cannot take `'loop` outside a `loop` block",
    "unique::<'loop>()",
  ],
  [65, `loop { ${source} -> null(); };`, "`source_iter` cannot be inside a `loop` block", source],
  [
    65,
    `a = ${source}; loop { a -> null(); };`,
    "`null` cannot bring items into a `loop` block",
    "null()",
  ],
  [
    65,
    "loop { a = identity(); a -> a; };",
    "a `loop` block has a cycle within one iteration",
    "identity()",
  ],
  [75, "spin() -> null();", "more than 50 ticks in a row with no new input", "spin()"],
  [
    101,
    `${source} -> assert_eq([2]);`,
    "assertion `left == right` failed: Item (right) at index 0 does not equal expected (left).\n  left: 2\n right: 1",
    "assert_eq([2])",
  ],
])("exit %i for %s", (exit, text, message, place) => {
  const result = evaluate(
    { name: "a.flow", text },
    { dialect: "dfir-0.14", limits: { ticks: 50 } },
  );
  expect([result.exit, result.failure.message, textOf(result.failure.span)]).toEqual([
    exit,
    message,
    place,
  ]);
});

const main = (crate, flow, run) => `fn main() { let mut f = ${crate}! { ${flow} }; f.${run}; }`;
const cycle = `u = union() -> filter(|_| false) -> u; ${source} -> u;`;
const unique = `${source} -> unique() -> null();`;

test.each([
  ["dfir-0.16", false, main("dfir_rs::dfir_syntax", unique, "run_tick_sync()")],
  ["dfir-0.14", false, main("dfir_rs::dfir_syntax", unique, "run_tick()")],
  ["dfir-0.14", false, main("dfir_rs::dfir_syntax", cycle, "run_tick_sync()")],
  ["dfir-0.14", false, main("hydroflow::hydroflow_syntax", cycle, "run_tick()")],
  ["hydroflow-0.1", true, main("hydroflow::hydroflow_syntax", unique, "run_tick()")],
])("takes %s, with a notice: %s, for %s", (dialect, hasNotice, text) => {
  const program = loadFlowProgram({ name: "a.rs", text });
  expect([program.dialect, program.notice !== undefined]).toEqual([dialect, hasNotice]);
});

test("lowers each operator to its page's rules", () => {
  const text = `${source} -> unique::<'static>() -> next_stratum() -> null();`;
  const lowered = loadFlowProgram({ name: "a.flow", text }).lower();
  expect(lowered).toContain("#keep unique1_seen.\nunique1_seen(X) :- source_iter0_out(X).\n");
  expect(lowered).toContain("% next_stratum2_out waits for all of unique1_out\n");
});

test.each([
  ["hydroflow::hydroflow_syntax", 0, "1\n1\n"],
  ["dfir_rs::dfir_syntax", 65, ""],
])("dfir-0.14 with a bare `persist()` in %s exits %i", (macro, exit, stdout) => {
  const text = `fn main() {
    let mut flow = ${macro}! { source_iter([1]) -> persist() -> for_each(|n| println!("{n}")); };
    flow.run_tick();
    flow.run_tick();
  }`;
  const evaluation = evaluate({ name: "main.rs", text }, { dialect: "dfir-0.14" });
  expect(evaluation).toMatchObject({ exit, stdout });
});
