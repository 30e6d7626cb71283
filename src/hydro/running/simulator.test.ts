import { report } from "../../base/report.js";
import { positionOf } from "../../base/source.js";
import { load } from "../../oracle/load.js";
import { runTests } from "../../oracle/run-tests.js";

/** A test that sends 1 to `count`, and gets them back in batches. */
function batching(assertion, { count = 3, search = "exhaustive" } = {}) {
  const text = `use hydro_lang::prelude::*;
#[test]
fn batches() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input();
    let batch = items.batch(&tick, nondet!(/** test */));
    let out = batch.collect_vec().all_ticks().sim_output();
    flow.sim().${search}(async || {
        input.send_many(1..=${count}u32);
        let seen: Vec<Vec<u32>> = out.collect().await;
        ${assertion};
    });
}`;
  return { name: "a.rs", text };
}

const resultOf = (source, options) => runTests(source, { dialect: "hydro-0.16", ...options })[0];
const eventsOf = ({ schedule }) =>
  schedule.steps.flatMap((it) => it.events.map(({ text }) => text));
const batchesOf = (result) => eventsOf(result).filter((text) => text.startsWith("takes"));

test("a test is ok if every schedule passes", () => {
  const result = resultOf(batching("assert_eq!(seen.concat(), [1, 2, 3])"));
  expect(result).toMatchObject({ verdict: "ok", remarks: [] });
  expect(result.schedule).toBeUndefined();
});

test("a failure shows its schedule, step by step", () => {
  const { failure } = resultOf(batching("assert!(seen.len() == 1)", { count: 2 }));
  const lines = report(failure).trimEnd().split("\n");
  expect(lines.slice(5).map((line) => line.trim())).toEqual([
    "= a shortest failing schedule:",
    "1. the test",
    "a.rs:7:31 sends 1",
    "a.rs:7:31 sends 2",
    "2. process runs the tick of a.rs:6:21",
    "a.rs:8:23 takes 1",
    "3. the test",
    "a.rs:9:47 receives [1]",
    "4. process runs the tick of a.rs:6:21",
    "a.rs:8:23 takes 2",
    "5. the test",
    "a.rs:9:47 receives [2]",
  ]);
});

test("the schedule is a shortest one, and not the first that fails", () => {
  // In the order of the search, [1, 2] [3] [4] comes before [1] [2, 3, 4].
  const result = resultOf(batching("assert!(seen.len() < 3 && seen[0] != [1])", { count: 4 }));
  expect(batchesOf(result)).toEqual(["takes 1", "takes 2, 3, 4"]);
  expect(positionOf(result.schedule.steps[1].events[0].span).line).toBe(8);
});

test("a step at a cluster names the member", () => {
  const text = `use hydro_lang::prelude::*;
  struct Shard;
  #[test] fn t() {
    let mut flow = FlowBuilder::new();
    let shards = flow.cluster::<Shard>();
    let (input, items) = shards.sim_input();
    let out = items.batch(&shards.tick(), nondet!(/** test */)).all_ticks().sim_cluster_output();
    flow.sim().with_cluster_size(&shards, 2).exhaustive(async || {
      input.send(1, 'a');
      assert_eq!(out.next(1).await, None);
    });
  }`;
  const result = resultOf({ name: "a.rs", text });
  expect(eventsOf(result)).toEqual([
    "at member 1, sends 'a'",
    "takes 'a'",
    "at member 1, receives 'a'",
  ]);
  expect(result.schedule.steps[1].title).toMatch(/^member 1 of cluster Shard runs the tick/);
});

describe("replay", () => {
  const source = batching('println!("{seen:?}"); assert!(seen.len() < 3)');

  test("runs the failing schedule alone", () => {
    const found = resultOf(source);
    const again = resultOf(source, { replay: found.schedule.replay });
    expect(again).toMatchObject({ verdict: "FAILED", output: "[[1], [2], [3]]\n" });
    expect(eventsOf(again)).toEqual(eventsOf(found));
  });

  test("says that a pass rests on one schedule", () => {
    const { verdict, remarks } = resultOf(source, { replay: "0.0" });
    expect([verdict, remarks]).toEqual(["ok", [expect.stringContaining("only the schedule")]]);
  });

  test("refuses a schedule of another test", () => {
    expect(() => resultOf(source, { replay: "v2:0.9" })).toThrow("is not one of this test's");
  });
});

test("a search that is cut is undecided, though no schedule failed", () => {
  const source = batching("assert_eq!(seen.concat().len(), 8)", { count: 8 });
  const { verdict, failure } = resultOf(source, { budget: 10 });
  expect(verdict).toBe("undecided");
  expect(report(failure)).toContain("--max-schedules");
  expect(resultOf(source, { budget: 128 }).verdict).toBe("ok");
});

describe("fuzz", () => {
  const sampled = { count: 20, search: "unit_test_fuzz_iterations(40).fuzz" };

  test("passes on a sample, and says so", () => {
    const { verdict, remarks } = resultOf(batching("assert!(seen[0][0] == 1)", sampled));
    expect(verdict).toBe("ok");
    expect(remarks.join("\n")).toMatch(/ran 40 schedules, which are only a sample\n.*estimate/);
  });

  test("finds a failure far from the first schedules", () => {
    const result = resultOf(batching("assert!(seen[0].len() > 1)", sampled), { budget: 50 });
    expect(result.verdict).toBe("FAILED");
    expect(batchesOf(result)[0]).toBe("takes 1");
  });
});

test("`lower` gives each clock's rules, placed in the program", () => {
  const rules = load(batching(""), { dialect: "hydro-0.16" }).lower();
  expect(rules.match(/^%% .*/gm)).toEqual([
    "%% batches: process",
    "%% batches: process, tick of a.rs:6:21",
  ]);
  expect(rules).toContain("% fold at a.rs:9:21, from spec/operators/fold.md");
  expect(rules.match(/^% \w+ at (?!a\.rs:).*/gm)).toBeNull();
});
