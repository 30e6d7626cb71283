import { readFileSync } from "node:fs";
import { explain } from "./explain.js";
import { showExplanation } from "./show.js";

const dialect = "dfir-0.14";
const print = 'for_each(|x| println!("{x:?}"))';
const ofFlow = (text, line = 1) => explain({ name: "a.flow", text }, { dialect, line });
const ofMain = (body, line = 1) => {
  const text = `use dfir_rs::{dfir_syntax, util::*};\nfn main() {\n${body}\n}`;
  return explain({ name: "a.rs", text }, { dialect, line });
};

/** Each step's tick, operator and fact. */
const outline = ({ steps }) =>
  steps.map(({ tick, operator, fact }) => (operator ? `${tick} ${operator} ${fact}` : fact));
const stepOf = ({ steps }, operator) => steps.find((step) => step.operator === operator);

test("the manual's example is what is printed", () => {
  const manual = readFileSync("docs/explain.md", "utf8");
  const [, text, shown] = /```flow\n(.*?)```.*?```text\n(.*?)```/s.exec(manual);
  expect(showExplanation(explain({ name: "rest.flow", text }, { line: 1 }))).toBe(shown);
});

test("each rule is quoted from its line of its page", () => {
  const { steps } = ofFlow(`source_iter([(1, 'a')]) -> [0]j; source_iter([(1, 2.0 as u8)]) -> [1]j;
    j = join() -> sort() -> ${print};`);
  expect(steps).toHaveLength(8);
  for (const { rule } of steps) {
    expect(readFileSync(rule.page, "utf8").split("\n")[rule.line - 1]).toBe(rule.text);
  }
});

test("a 'static fold goes back through earlier ticks, with its value as it was in each", () => {
  const explanation = ofFlow(
    `source_iter([1]) -> both; source_iter([2]) -> defer_tick() -> both;
    both = union() -> fold::<'static>(Vec::new, |all: &mut Vec<u8>, n| all.push(n)) -> ${print};`,
    2,
  );
  expect(outline(explanation)).toEqual([
    '1 for_each prints "[1, 2]"',
    "1 fold out([1, 2])",
    "1 fold total([1, 2])",
    "0 fold total([1])",
    "0 union out(1)",
    "0 source_iter out(1)",
    "1 union out(2)",
    "1 defer_tick out(2)",
    "0 source_iter out(2)",
  ]);
});

test("a wide fold has every item, and a long value is cut", () => {
  const fold = "fold(Vec::new, |all: &mut Vec<u32>, n| all.push(n))";
  const { steps } = ofFlow(`source_iter(0..10000) -> ${fold} -> ${print};`);
  expect(steps[2].premises).toHaveLength(10000);
  expect(steps[2].fact).toMatch(/^total\(\[0, 1, .* 19, …\]\)$/);
});

test("state outside the rules is a premise or a note", () => {
  const numbered = ofFlow(`source_iter([7, 8]) -> enumerate() -> ${print};`, 2);
  expect(stepOf(numbered, "enumerate").note).toMatch(/depends on those before it/);
  const scan = "scan(|| 0, |sum: &mut u8, n| { *sum += n; Some(*sum) })";
  const scanned = ofFlow(`source_iter([7, 8]) -> ${scan} -> ${print};`, 2);
  expect(outline(scanned)).toContain("0 source_iter out(7)");
  const referring = ofFlow(`sum = source_iter([3, 4]) -> fold(|| 0, |s: &mut u8, n| *s += n);
    source_iter([1]) -> map(|n: u8| n + #sum) -> ${print};`);
  expect(outline(referring)).toEqual(expect.arrayContaining(["0 fold total(7)"]));
  expect(stepOf(referring, "map").note).toMatch(/state of `fold` at a.flow:1:/);
});

test("a line of the host leads through a flow to where the host sent its item", () => {
  const explanation = ofMain(
    `let ((input, items), (results, mut output)) = (unbounded_channel::<u8>(), unbounded_channel());
    let mut flow = dfir_syntax! { source_stream(items) -> for_each(|n| results.send(n * 2).unwrap()); };
    input.send(5).unwrap(); flow.run_tick(); println!("{:?}", collect_ready::<Vec<_>, _>(&mut output));
    input.send(5).unwrap(); flow.run_tick();
    println!("{:?}", collect_ready::<Vec<_>, _>(&mut output));`,
    2,
  );
  expect(outline(explanation)).toEqual([
    'prints "[10]"',
    "1 for_each sends 10",
    "1 source_stream out(5)",
    "sends 5",
  ]);
  expect([0, -1].map((i) => explanation.steps.at(i).place.line)).toEqual([7, 6]);
});

test("an item is followed through the queue of a `dest_sink`", () => {
  const text = `#[tokio::main] async fn main() {
    let (results, mut output) = tokio::sync::mpsc::channel::<u8>(4);
    let results = tokio_util::sync::PollSender::new(results);
    let mut flow = dfir_rs::dfir_syntax! { source_iter([7]) -> dest_sink(results); };
    flow.run_available().await;
    println!("{:?}", output.recv().await);
  }`;
  expect(outline(explain({ name: "a.rs", text }, { dialect: "dfir-0.16", line: 1 }))).toEqual([
    'prints "Some(7)"',
    "0 dest_sink sends 7",
    "0 source_iter out(7)",
  ]);
});

test("a line of Burn has the statements that wrote it, and says that it has no more", () => {
  const text = "fn main() {\n  'é' -> SINKS::stdout();\n  'bc\\n' -> SINKS::stdout();\n}";
  const [, ...writes] = explain({ name: "a.burn", text }, { line: 1 }).steps;
  expect(writes.map(({ fact, place }) => [fact, place.line])).toEqual([
    ['prints "é"', 2],
    ['prints "bc"', 3],
  ]);
  expect(writes[0].note).toMatch(/not traced/);
});

test("a deployed Hydro process's line leads to the process that sent its item", () => {
  const text = `use hydro_lang::prelude::*;
    #[tokio::main] async fn main() {
      let mut flow = FlowBuilder::new();
      let (a, b) = (flow.process::<u8>(), flow.process::<u16>());
      a.source_iter(q!([6u8, 7])).send(&b, TCP.fail_stop().bincode()).for_each(q!(|n| println!("{n}")));
      let mut deployment = hydro_deploy::Deployment::new();
      let _nodes = flow.with_process(&a, deployment.Localhost())
        .with_process(&b, deployment.Localhost()).deploy(&mut deployment);
      deployment.run_ctrl_c().await.unwrap();
    }`;
  const { steps } = explain({ name: "a.rs", text }, { dialect: "hydro-0.16", line: 2 });
  expect(steps.at(-1)).toMatchObject({ operator: "source_iter", fact: "out(7)" });
  expect(steps.at(-1).location).not.toBe(steps[0].location);
});

test("a line has each of its writes", () => {
  const explanation = ofFlow('source_iter([1, 2]) -> for_each(|n| print!("{n} "));');
  expect(outline(explanation).filter((step) => step.includes("prints"))).toEqual([
    'prints "1 2 "',
    '0 for_each prints "1 "',
    '0 for_each prints "2 "',
  ]);
});

test("a program that panics, or never ends, has its earlier lines explained", () => {
  const dividing = `source_iter([2, 0]) -> map(|n: u8| 6 / n) -> ${print};`;
  expect(ofFlow(dividing).subject).toBe("line 1: 3");
  expect(() => ofFlow(dividing, 2)).toThrow("there is no line 2: the program prints 1 line");
  expect(ofFlow(`spin() -> ${print};`, 3).steps[0].tick).toBe(2);
});

test("a Hydro item is followed across a tick and the network, back to the test", () => {
  const text = `use hydro_lang::prelude::*;
    #[test] fn t() {
      let mut flow = FlowBuilder::new();
      let (a, b) = (flow.process::<u8>(), flow.process::<u16>());
      let (to, input) = a.sim_input();
      let from = input.batch(&a.tick(), nondet!(/** test */)).map(q!(|n: u8| n + 1)).all_ticks()
        .send(&b, TCP.fail_stop().bincode()).sim_output();
      flow.sim().exhaustive(async || { to.send(4); println!("{:?}", from.next().await); });
    }`;
  const { steps } = explain({ name: "a.rs", text }, { dialect: "hydro-0.16", test: "t", line: 1 });
  expect(steps[0].fact).toBe('prints "Some(5)"');
  expect(steps.at(-1)).toMatchObject({ fact: "sends 4", place: { line: 8 } });
  expect(new Set(steps.flatMap(({ location }) => location ?? [])).size).toBe(3);
});
