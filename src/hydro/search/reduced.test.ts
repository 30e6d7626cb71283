import { report } from "../../base/report.js";
import { load } from "../../oracle/load.js";
import { runTest } from "../../oracle/tests.js";
import { ScriptedWorld } from "../../world/scripted.js";

/** `to` sends to `input`, at the process `node`. `workers` is a cluster. */
function testOf(
  { flow, body, before = "", after = "", items = "", size = 2, mode = "" },
  dialect = "hydro-0.16",
) {
  const text = `use hydro_lang::prelude::*;
    use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
    ${items}
    #[test] fn t() {
      let mut flow = FlowBuilder::new();
      let (node, workers) = (flow.process::<()>(), flow.cluster::<()>());
      let (to, input): (_, Stream<u32, _>) = node.sim_input();
      ${flow} ${before}
      flow.sim()${mode}.with_cluster_size(&workers, ${size}).exhaustive(async || { ${body} });
      ${after}
    }`
    .replaceAll("ANY", "nondet!(/** any */)")
    .replaceAll("LINK", "TCP.fail_stop().bincode()");
  return load({ name: "a.rs", text }, { dialect, tests: true }).tests[0];
}

function resultOf(test, options) {
  const result = runTest(test, new ScriptedWorld({ args: [] }), { capture: true, ...options });
  const lines = result.output.split("\n").filter(Boolean);
  return { ...result, lines, outcomes: [...new Set(lines)].sort() };
}

/** Gives the reduced search's result, having held it to the plain one's. */
function agreed(program, options, dialect) {
  const test = testOf(program, dialect);
  const [plain, reduced] = [false, true].map((reduction) =>
    resultOf(test, { ...options, reduction }),
  );
  expect(reduced.verdict).toBe(plain.verdict);
  if (plain.verdict === "ok") expect(reduced.outcomes).toEqual(plain.outcomes);
  return { ...reduced, plainRuns: plain.lines.length };
}

const batched = "input.batch(&node.tick(), ANY).all_ticks()";
const echoed = `input.broadcast_closed(&workers, LINK).batch(&workers.tick(), ANY).all_ticks()
  .send(&node, LINK).values()`;
const showSorted = 'println!("{:?}", out.collect_sorted::<Vec<_>>().await);';
const twoTicks = `let a = input.clone().batch(&node.tick(), ANY).all_ticks();
  let b = input.map(q!(|n| n + 10)).batch(&node.tick(), ANY).all_ticks();`;

describe("what nothing can observe is not permuted", () => {
  test("members that work apart", () => {
    const program = {
      flow: `let out = ${echoed}.sim_output();`,
      body: `to.send_many(1..=3); ${showSorted}`,
    };
    const { verdict, lines } = resultOf(testOf({ ...program, size: 8 }), { budget: 300 });
    expect(verdict).toBe("ok");
    expect(lines.length).toBeLessThan(3);
  });

  test("like items in a batch, and in a commutative fold", () => {
    const flow = `let out = input.weaken_ordering::<NoOrder>().batch(&node.tick(), ANY)
      .fold(q!(|| 0), q!(|sum, n| *sum += n, commutative = manual_proof!(/** sum */)))
      .all_ticks().weaken_ordering::<NoOrder>().sim_output();`;
    const body = `to.send_many([1; 8]); ${showSorted}`;
    // There are 22 ways to write 8 as a sum.
    expect(resultOf(testOf({ flow, body }), { budget: 300 }).outcomes).toHaveLength(22);
  });
});

describe("no outcome is lost", () => {
  test("if the test takes a part of an unordered output", () => {
    const flow = `${twoTicks} let out = a.merge_unordered(b).sim_output();`;
    const body =
      "to.send(1); out.assert_yields_unordered([1]).await; out.assert_yields_only_unordered([11]).await;";
    expect(agreed({ flow, body }).verdict).toBe("FAILED");
  });

  test("if that part comes in the order of one batch", () => {
    const flow = `${twoTicks} let tick = node.tick(); let both = a.merge_unordered(b).batch(&tick, ANY);
      let size = both.clone().count();
      let out = both.cross_singleton(size.clone()).filter_map(q!(|(n, size)| (size == 2).then_some(n))).all_ticks().sim_output();
      let sizes = size.all_ticks().sim_output();`;
    const body =
      "to.send(1); if sizes.next().await == Some(2) { out.assert_yields_unordered([1]).await; }";
    expect(agreed({ flow, body }).verdict).toBe("FAILED");
  });

  test("if a hand-written order has ties", () => {
    const items = `#[derive(Clone, PartialEq, Eq)] pub struct Tied(pub u32);
      impl Ord for Tied { fn cmp(&self, _: &Self) -> std::cmp::Ordering { std::cmp::Ordering::Equal } }
      impl PartialOrd for Tied { fn partial_cmp(&self, it: &Self) -> Option<std::cmp::Ordering> { Some(self.cmp(it)) } }`;
    const flow = `${twoTicks} let out = a.merge_unordered(b).map(q!(Tied)).batch(&node.tick(), ANY)
      .max().map(q!(|it| it.0)).all_ticks().sim_output();`;
    const body = 'to.send(1); println!("{:?}", out.collect::<Vec<_>>().await);';
    expect(agreed({ items, flow, body }).outcomes).toEqual(["[1, 11]", "[11, 1]", "[11]", "[1]"]);
  });

  test("if a library's values are equal, but not alike", () => {
    const flow = `let out = input.map(q!(|n| std::path::PathBuf::from(["a", "a/"][n as usize])))
      .weaken_ordering::<NoOrder>().batch(&node.tick(), ANY).assume_ordering::<TotalOrder>(ANY)
      .map(q!(|path| path.display().to_string())).all_ticks().sim_output();`;
    const body = 'to.send_many(0..2); println!("{:?}", out.collect::<Vec<_>>().await);';
    expect(agreed({ flow, body }).outcomes).toContain('["a/", "a"]');
  });

  test.each([
    ["a", "b"],
    ["b", "a"],
  ])("if the test ends on hearing %s, before %s would panic", (heard, other) => {
    const flow = `${twoTicks} let out = ${heard}.sim_output(); ${other}.for_each(q!(|_| panic!("late")));`;
    expect(agreed({ flow, body: "to.send(1); out.next().await;" }).failure.message).toBe("late");
  });

  test("if what the test sends in reply can overtake other work", () => {
    const flow = `let (reply, replies) = node.sim_input(); ${twoTicks} let asked = b.sim_output();
      let out = a.merge_unordered(replies).assume_ordering::<TotalOrder>(ANY).sim_output();`;
    const body = `to.send(1); asked.next().await; reply.send(2); println!("{:?}", out.collect::<Vec<_>>().await);`;
    expect(agreed({ flow, body }).outcomes).toEqual(["[1, 2]", "[2, 1]"]);
  });

  test("if the test looks without waiting", () => {
    const flow = `${twoTicks} let (a, b) = (a.sim_output(), b.sim_output());`;
    const body = `to.send(1); b.next().await;
      println!("{}", futures::FutureExt::now_or_never(a.next()).is_some());`;
    expect(agreed({ flow, body }).outcomes).toEqual(["false", "true"]);
  });

  test("if quoted code prints", () => {
    const flow = `input.batch(&node.tick(), ANY).count().all_ticks().for_each(q!(|n| println!("{n}")));
      let out = node.source_iter(q!(0..0)).sim_output();`;
    const body = "to.send_many(1..=3); out.assert_no_more().await;";
    expect(agreed({ flow, body }).outcomes).toEqual(["1", "2", "3"]);
  });

  test("if quoted code shares a static", () => {
    const items = "pub static LAST: std::sync::Mutex<u32> = std::sync::Mutex::new(0);";
    const note = "for_each(q!(|n| *LAST.lock().unwrap() = n))";
    const flow = `${twoTicks} a.${note}; b.${note}; let out = node.source_iter(q!(0..0)).sim_output();`;
    const body = 'to.send(1); out.assert_no_more().await; println!("{}", LAST.lock().unwrap());';
    expect(agreed({ items, flow, body }).outcomes).toEqual(["1", "11"]);
  });

  test("if a wait that one schedule's loss excuses is also unanswered with no loss", () => {
    const flow = `let out = input.batch(&node.tick(), ANY).count().filter(q!(|n| *n == 2)).all_ticks()
      .send(&flow.process::<()>(), TCP.lossy(ANY).bincode()).sim_output();`;
    const body = "to.send_many([1, 2]); out.assert_yields([2]).await;";
    expect(agreed({ flow, body, mode: ".test_safety_only()" }).verdict).toBe("FAILED");
  });

  test("if a member may crash", () => {
    const program = {
      flow: `let out = ${echoed}.sim_output();`,
      body: `to.send_many(1..=2); ${showSorted}`,
    };
    const { outcomes, lines, plainRuns } = agreed(program, { crashes: 1 });
    expect(outcomes).toEqual(["[1, 1, 2, 2]", "[1, 1, 2]", "[1, 2]"]);
    expect(lines.length).toBeLessThan(plainRuns);
  });
});

describe("a test gets the plain search", () => {
  const flow = `let out = ${batched}.sim_output();`;
  const body = "to.send_many(1..=4); out.assert_yields_only(1..=4).await;";

  test("if it counts its runs", () => {
    const counting = { before: "let mut runs = 0;", after: "assert_eq!(runs, 8);" };
    expect(agreed({ flow, body: `${body} runs += 1;`, ...counting }).verdict).toBe("ok");
  });

  test("and is told why, if that is undecided", () => {
    const test = testOf({ flow, body: `${body} runs += 1;`, before: "let mut runs = 0;" });
    expect(report(resultOf(test, { budget: 2 }).failure)).toContain(
      "not reduced, since the test changes state that outlives a schedule",
    );
  });

  test("if it asks for that", () => {
    const { lines, plainRuns } = agreed({ flow, body: `${body} println!("done");` });
    expect([lines.length, plainRuns]).toEqual([1, 8]);
  });
});

test("a schedule that the reduced search finds can be replayed", () => {
  const flow = `let out = ${echoed}.batch(&node.tick(), ANY).count().all_ticks().sim_output();`;
  const body = "to.send_many(1..=2); assert_ne!(out.collect::<Vec<_>>().await, [1, 2, 1]);";
  const test = { ...testOf({ flow, body }), shouldPanic: true };
  const { verdict, failure } = resultOf(test);
  expect(verdict).toBe("FAILED");
  expect(resultOf(test, { replay: failure.replay }).failure.message).toBe(failure.message);
});
