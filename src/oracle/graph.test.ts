import { LimitReached, Unsupported } from "../base/errors.js";
import { timeline } from "./explain/timeline.js";
import { graph } from "./graph.js";

const edgesOf = ({ nodes, edges }) =>
  edges.map(({ from, to, marks }) => `${nodes[from].label} -${marks}-> ${nodes[to].label}`);

/** Each node, under the titles of the groups around it. */
function outlineOf({ nodes, groups }) {
  const path = (group) =>
    group === undefined ? "" : `${path(groups[group].group)}${groups[group].title} / `;
  return nodes.map(({ label, group }) => path(group) + label);
}

describe("flows", () => {
  const flow = (item) => `dfir_rs::dfir_syntax! { source_iter([${item}]) -> for_each(drop); }`;
  const tests = {
    name: "src/lib.rs",
    text: `#[test] fn one() { ${flow(1)}; }\n#[test] fn two() { ${flow(2)}; }`,
  };

  test("a node has its stratum and its place, and the picture is plain data", () => {
    const text = `rest = difference() -> for_each(drop);
      source_iter([1]) -> [pos]rest;
      source_iter([2]) -> [neg]rest;`;
    const picture = graph({ name: "a.flow", text });
    expect(outlineOf(picture)).toContain("stratum 1 / difference()");
    expect(edgesOf(picture)).toContain("source_iter([2]) -negation-> difference()");
    expect(picture.nodes[0].place).toEqual({
      file: "a.flow",
      line: 1,
      column: 8,
      start: 7,
      end: 19,
    });
    expect(JSON.parse(JSON.stringify(picture))).toEqual(picture);
  });

  test("the flows of tests are drawn side by side, with keys of their own", () => {
    const picture = graph(tests);
    expect(picture.groups).toEqual([
      { title: "flow at lib.rs:1:44" },
      { title: "flow at lib.rs:2:44" },
    ]);
    expect(picture.edges).toMatchObject([
      { from: 0, to: 1, key: "src/lib.rs:1:44:0" },
      { from: 2, to: 3, key: "src/lib.rs:2:44:0" },
    ]);
  });

  test("one test can be picked", () => {
    expect(edgesOf(graph(tests, { test: "two" }))).toEqual(["source_iter([2]) --> for_each(drop)"]);
    expect(() => graph(tests, { test: "three" })).toThrow("there is no test `three`");
  });
});

describe("Hydro", () => {
  const testOf = (name, body, script = "") => `#[test] fn ${name}() {
    let mut flow = FlowBuilder::new();
    let (leader, workers) = (flow.process::<Leader>(), flow.cluster::<Worker>());
    let (tick, numbers) = (leader.tick(), leader.source_iter(q!([1u32])));
    ${body}
    flow.sim().with_cluster_size(&workers, 2).exhaustive(async || { ${script} });
  }`;
  const program = (...tests) => ({
    name: "lib.rs",
    text: `use hydro_lang::prelude::*; struct Leader; struct Worker;\n${tests.join("\n")}`,
  });
  const pictureOf = (body) => graph(program(testOf("it", body)), { dialect: "hydro-0.16" });

  test("each call is one node, at the location of its result", () => {
    const picture = pictureOf(`numbers
      .broadcast(&workers, TCP.fail_stop().bincode(), nondet!(/** all (or none */))
      .send(&leader, TCP.fail_stop().bincode())
      .values()
      .batch(&tick, nondet!(/** any */))
      .count()
      .all_ticks()
      .sim_output();`);
    expect(outlineOf(picture)).toEqual([
      "process Leader / source_iter(q!([1u32]))",
      "cluster Worker / broadcast(&workers,\n  TCP.fail_stop().bincode())",
      "process Leader / send(&leader, TCP.fail_stop().bincode())",
      "process Leader / values()",
      "process Leader / tick of line 5 / batch(&tick)",
      "process Leader / tick of line 5 / count()",
      "process Leader / all_ticks()",
      "process Leader / sim_output()",
    ]);
    const marks = ["network", "network", "", "batch,unordered", "unordered", "", ""];
    expect(picture.edges.map((edge) => edge.marks.join())).toEqual(marks);
    expect(new Set(picture.edges.map(({ key }) => key)).size).toBe(marks.length);
  });

  test("a cycle, a negation and a snapshot are marked", () => {
    const picture = pictureOf(`
      numbers.clone().count().snapshot(&tick, nondet!(/** any */));
      let now = numbers.batch(&tick, nondet!(/** any */));
      let (next, before): (_, Stream<u32, _, _>) = tick.cycle();
      next.complete_next_tick(now.filter_not_in(before));`);
    expect(edgesOf(picture).filter((edge) => !edge.includes("-->"))).toEqual([
      "count() -snapshot-> snapshot(&tick)",
      "source_iter(q!([1u32])) -batch-> batch(&tick)",
      "filter_not_in(before) -next tick-> cycle()",
      "cycle() -negation-> filter_not_in(before)",
    ]);
  });

  test("a collection that a call reads twice is one edge", () => {
    const picture = pictureOf(`
      let pairs = numbers.map(q!(|n| (n, n))).batch(&tick, nondet!(/** any */)).into_keyed();
      pairs.clone().lookup_keyed_singleton(pairs.first());`);
    expect(edgesOf(picture).filter((edge) => edge.startsWith("first()"))).toHaveLength(1);
  });

  test("an edge's key is the one that the timeline has for it", () => {
    const source = program(
      testOf("it", "let out = numbers.map(q!(|n| n + 1)).sim_output();", "out.next().await;"),
    );
    const { ticks } = timeline(source, { test: "it" });
    const itemsOn = ({ key }) => ticks.flatMap(({ edges }) => edges[key]?.items ?? []);
    expect(graph(source).edges.map(itemsOn)).toEqual([["1"], ["2"]]);
  });

  test("a call that is made twice is two nodes", () => {
    const picture = pictureOf("let mut s = numbers; for _ in 0..2 { s = s.map(q!(|n| n)); }");
    expect(picture.edges).toMatchObject([
      { from: 0, to: 1 },
      { from: 1, to: 2 },
    ]);
  });

  test("the first test that builds a flow is drawn, unless another is picked", () => {
    const source = program(
      "#[test] fn a() { panic!() }",
      testOf("b", ""),
      testOf("c", "numbers.count();"),
    );
    const notices = [];
    const options = { dialect: "hydro-0.16", onNotice: (notice) => notices.push(notice) };
    expect(graph(source, options).nodes).toHaveLength(1);
    expect(graph(source, { ...options, test: "c" }).nodes).toHaveLength(2);
    expect(notices).toEqual(["drawing the test b; choose another with `--test`"]);
  });

  test("a program that never finishes building meets its limit", () => {
    const source = program("fn main() { loop {} }");
    expect(() => graph(source, { limits: { steps: 100 } })).toThrow(LimitReached);
  });
});

test("a rule program has relations and rules, in strata", () => {
  const text = "p(1). q(X) :- p(X), not r(X). r(X)@next :- q(X). n(N) :- N = #count { X : q(X) }.";
  const picture = graph({ name: "a.dl", text });
  expect(outlineOf(picture).slice(0, 4)).toEqual([
    "stratum 0 / p/1\np(1).",
    "stratum 0 / r/1",
    "stratum 1 / q/1",
    "stratum 2 / n/1",
  ]);
  expect(edgesOf(picture).filter((edge) => !edge.includes("-->"))).toEqual([
    "r/1 -negation-> q(X) :- p(X), not r(X).",
    "r(X)@next :- q(X). -next tick-> r/1",
    "q/1 -aggregation-> n(N) :- N = #count { X : q(X) }.",
  ]);
});

test.each([
  ["a.burn", "fn main() {}"],
  ["a.rs", "fn main() {}"],
])("%s has nothing to draw, which is said with a place", (name, text) => {
  const refusal = expect.objectContaining({
    span: expect.objectContaining({ source: { name, text } }),
  });
  expect(() => graph({ name, text })).toThrow(Unsupported);
  expect(() => graph({ name, text })).toThrow(refusal);
});
