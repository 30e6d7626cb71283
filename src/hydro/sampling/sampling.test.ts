import { report } from "../../base/report.js";
import { load } from "../../oracle/load.js";
import { runTest } from "../../oracle/tests.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Estimate } from "./estimate.js";

/** `seen` is the batches into which 1 to `count` fell, which they can in 2^(count - 1) ways. */
function batching(body, { count, search = "exhaustive", before = "", after = "" }) {
  return testOf(`
    let (input, items) = node.sim_input();
    let out = items.batch(&node.tick(), nondet!(/** test */)).collect_vec().all_ticks().sim_output();
    ${before};
    flow.sim().${search}(async || {
        input.send_many(1..=${count}u32);
        let seen: Vec<Vec<u32>> = out.collect().await;
        ${body};
    });
    ${after};`);
}

function testOf(code) {
  const text = `use hydro_lang::prelude::*;
    #[test] fn t() { let mut flow = FlowBuilder::new(); let node = flow.process::<()>(); ${code} }`;
  return load({ name: "a.rs", text }, { dialect: "hydro-0.16", tests: true }).tests[0];
}

const fuzz = (iterations) => `unit_test_fuzz_iterations(${iterations}).fuzz`;
const resultOf = (test, options = {}, team = {}) =>
  runTest(test, new ScriptedWorld({}), { capture: true, ...options }, team);
const eventsOf = ({ failure }, verb) =>
  failure.steps.flatMap(({ events }) => events.map((it) => it.text)).filter((it) => verb.test(it));

describe("fuzz", () => {
  test.each([2, 12])("a body that counts its runs gets them all, with %i items", (count) => {
    const counting = { before: "let mut runs = 0", after: "assert_eq!(runs, 40)" };
    const test = batching("runs += 1", { count, search: fuzz(40), ...counting });
    expect(resultOf(test).verdict).toBe("ok");
  });

  test("a body that leaves no trace stops once every schedule has passed", () => {
    const test = batching("", { count: 3, search: fuzz(1_000_000_000) });
    expect(resultOf(test)).toMatchObject({ verdict: "ok", remarks: [] });
  });

  test("the seed settles the sample", () => {
    const test = batching('println!("{seen:?}")', { count: 12, search: fuzz(6) });
    const [first, again, other] = [1, 1, 2].map((seed) => resultOf(test, { seed }).output);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test("finds a tick that waits while twelve others run, as 1 in 4,096 even draws would", () => {
    const test = testOf(`
      let (go, start) = node.sim_input();
      let lane = |id: u32, ticks| (0..ticks).fold(start.clone().map(q!(move |()| id)), |items, _|
          items.batch(&node.tick(), nondet!(/** test */)).all_ticks());
      let out = lane(0, 1).merge_unordered(lane(1, 12)).sim_output();
      flow.sim().${fuzz(100)}(async || {
          go.send(());
          out.assert_yields_unordered([0]).await;
      });`);
    expect(resultOf(test).verdict).toBe("FAILED");
  });
});

describe("exhaustive", () => {
  test("finds a failure that comes last in order, shrinks it, and replays it", () => {
    const test = batching("assert!(seen[0].len() > 1 || seen.len() < 3)", { count: 24 });
    const found = resultOf(test, { budget: 200 });
    expect(eventsOf(found, /^takes/)).toHaveLength(3);
    const again = resultOf(test, { replay: found.failure.replay });
    expect(eventsOf(again, /./)).toEqual(eventsOf(found, /./));
  });

  test("hides its early samples from a body that remembers and prints", () => {
    const before = "let mut all = std::collections::BTreeSet::new()";
    const counting = { before, after: "assert_eq!(all.len(), 256)" };
    const { verdict, output } = resultOf(
      batching('print!("."); assert!(all.insert(seen))', { count: 9, ...counting }),
    );
    expect([verdict, output]).toEqual(["ok", ".".repeat(256)]);
  });

  test("ends a sample that cannot be undone, and leaves its lock as it was", () => {
    const before = "let (tx, rx) = std::sync::mpsc::channel(); let tx = std::sync::Mutex::new(tx)";
    const counting = { before, after: "assert_eq!(rx.try_iter().count(), 256)" };
    const test = batching("tx.lock().unwrap().send(1).unwrap()", { count: 9, ...counting });
    expect(resultOf(test).verdict).toBe("ok");
  });

  test("is undecided if only samples are left, and says what ran", () => {
    const { verdict, failure } = resultOf(batching("", { count: 16 }), { budget: 20 });
    expect(verdict).toBe("undecided");
    expect(report(failure)).toMatch(/20 were walked in order, and 20 were drawn.*rough estimate/s);
  });
});

describe("with a helper that runs every sample that it can", () => {
  function helped(test) {
    let [own, hasHelped] = [0, false];
    const share = (offer, left) => {
      if (left > 16 && !hasHelped) hasHelped = Boolean(resultOf(test, {}, { helps: offer }));
    };
    const result = resultOf(test, { budget: 20 }, { share, onProgress: () => own++ });
    return { ...result, own };
  }
  const summaryOf = ({ verdict, output, remarks, failure }) => [
    [verdict, output, remarks],
    failure && report(failure),
  ];

  test.each([
    ["passes", "", {}],
    ["fails", "assert!(seen.len() != 5 || seen[0].len() != 2)", {}],
    ["sometimes prints", 'if seen.len() == 5 { println!("{seen:?}") }', {}],
    [
      "sometimes counts",
      "if seen.len() == 5 { n += 1 }",
      { before: "let mut n = 0", after: 'println!("{n}")' },
    ],
  ])("a test that %s ends as it does alone", (_, body, around) => {
    const test = batching(body, { count: 10, search: fuzz(100), ...around });
    expect(summaryOf(helped(test))).toEqual(summaryOf(resultOf(test, { budget: 20 })));
  });

  test("the test's own thread skips what has passed", () => {
    expect(helped(batching("", { count: 10, search: fuzz(100) })).own).toBe(32);
  });
});

test("the estimate is the mean of the products, even of those too large for a number", () => {
  const estimate = new Estimate();
  for (const digits of [400, 400, 401]) estimate.add(digits * 1000);
  expect(estimate.digits).toBeCloseTo(400 + Math.log10(4));
});
