import { answerFor } from "../fuzz/answer.js";
import { evaluate } from "../oracle/evaluate.js";
import { caseOf } from "./case.js";
import { judge } from "./judge.js";

const dialect = "dfir-0.16";
const flow = (text) => ({ name: "a.flow", text });
const rust = (text) => ({ name: "a.rs", text });
const written = (source) => answerFor(source, { dialect }, {}).expected;
/** A case with the lanes of one run, exact or not, as an earlier release wrote it. */
const withLanes = (source) => caseOf(evaluate(source, { dialect }));
const statusOf = (source, expected, stdout, exit = 0, stderr = "") =>
  judge({ name: "a", dialect, source, expected }, { kind: "exited", exit, stdout, stderr }).status;

describe("lanes that allow too much", () => {
  const source = flow(`source_iter([1, 2]) -> all; source_iter([3]) -> all;
    all = union() -> for_each(|n| print!("{n}"));`);

  test("are not written", () => {
    expect(withLanes(source).output).toBeDefined();
    expect(written(source)).toMatchObject({ allowed: ["123"] });
    expect(written(source)).not.toHaveProperty("output");
  });

  test.each([withLanes, written])("pass only what a schedule gives: %p", (caseFor) => {
    const statuses = ["132", "312", "213", "12"].map((it) => statusOf(source, caseFor(source), it));
    expect(statuses).toEqual(["passed", "passed", "failed", "failed"]);
  });

  test("decide alone if the oracle disagrees with them", () => {
    const other = flow(source.text.replace("[3]", "[4]"));
    expect(statusOf(other, withLanes(source), "213")).toBe("passed");
    expect(statusOf(other, withLanes(source), "124")).toBe("failed");
  });
});

describe("lanes that allow too little, since a batch may be cut", () => {
  const source = rust(`#[tokio::main(flavor = "current_thread")] async fn main() {
    let (send, items) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
      source_stream(items) -> for_each(|n| print!("{}:{n} ", context.current_tick().0));
      source_iter([9]) -> for_each(|n| print!("{n} "));
    };
    for n in [1, 2] { send.send(n).unwrap(); }
    flow.run_available().await;
  }`);

  test("are not written", () => expect(written(source)).not.toHaveProperty("output"));

  test.each([withLanes, written])("pass a cut, and fail a loss: %p", (caseFor) => {
    expect(statusOf(source, caseFor(source), "0:1 9 1:2 ")).toBe("passed");
    expect(statusOf(source, caseFor(source), "0:1 9 ")).toBe("failed");
  });
});

describe("what varies with a hash order", () => {
  const first = (use) =>
    rust(`fn main() {
      let n = std::collections::HashSet::from([1, 2]).into_iter().next().unwrap();
      ${use}
    }`);

  test("may be the exit status", () => {
    const source = first("assert!(n == 1);");
    expect(statusOf(source, { exit: 0 }, "", 101)).toBe("passed");
    expect(statusOf(source, { exit: 101 }, "", 0)).toBe("passed");
    expect(statusOf(source, { exit: 0 }, "", 1)).toBe("failed");
  });

  test("may be stderr, which then fails nothing", () => {
    const expected = { exit: 0, stderr: "1" };
    expect(statusOf(first('eprint!("{n}");'), expected, "", 0, "2")).toBe("undecided");
    expect(statusOf(first('eprint!("{}", n.min(1));'), expected, "", 0, "2")).toBe("failed");
  });
});

test("a sample of the schedules fails nothing", () => {
  const source = rust(`fn main() {
    let all: Vec<u64> = (0..12).collect::<std::collections::HashSet<u64>>().into_iter().collect();
    print!("{}", all == [7, 2, 9, 4, 11, 0, 5, 10, 3, 8, 1, 6]);
  }`);
  expect(written(source)).toMatchObject({ allowed: ["false"] });
  expect(statusOf(source, { exit: 0, stdout: "false" }, "true")).toBe("undecided");
});

test("a sample of outputs fails nothing if the oracle cannot run the program", () => {
  const source = rust("fn main() { unknown::call(); }");
  expect(statusOf(source, { exit: 0, allowed: ["a"] }, "b")).toBe("undecided");
  expect(statusOf(source, { exit: 0, allowed: ["a"], forbidden: ["b"] }, "b")).toBe("failed");
});
