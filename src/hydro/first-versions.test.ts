import { load } from "../oracle/load.js";
import { runTest } from "../oracle/tests.js";
import { ScriptedWorld } from "../world/scripted.js";

const [v15, v16, v17] = ["hydro-0.15", "hydro-0.16", "hydro-0.17"];

/** A test that prints what a tick can see of `total` once a write has been acknowledged. */
function testOf(total: string, index: number) {
  return `#[test] fn t${index + 10}() {
      let mut flow = FlowBuilder::new();
      let node = flow.process::<()>();
      let (tick, desk) = (node.tick(), node.tick());
      let (write, writes): (_, Stream<u8, _>) = node.sim_input();
      let (ask, asks): (_, Stream<(), _>) = node.sim_input();
      let mut acks = writes.clone();
      let keyed = writes.clone().map(q!(|n| (n, n))).into_keyed().value_counts();
      let total = { ${total.replaceAll("WHY", "nondet!(/** test */)")} };
      let seen = asks.batch(&desk, nondet!(/** test */))
        .cross_singleton(total.snapshot(&desk, nondet!(/** test */)))
        .all_ticks().sim_output();
      let acks = acks.sim_output();
      flow.sim().exhaustive(async || {
        write.send(7);
        acks.assert_yields([7]).await;
        ask.send(());
        println!("{:?}", seen.collect::<Vec<_>>().await[0].1);
      });
    }`;
}

function readsOf(dialect: string, totals: string[]) {
  const text = `use hydro_lang::prelude::*; ${totals.map(testOf).join("")}`;
  return load({ name: "a.rs", text }, { dialect, tests: true }).tests.map((it) => {
    const { verdict, failure, output } = runTest(it, new ScriptedWorld({}), { capture: true });
    const reads = [...new Set(output.trim().split("\n"))].sort().join(" ");
    return `${verdict}: ${failure?.message ?? reads}`;
  });
}

const counted = "writes.batch(&tick, WHY).count()";
const table: [dialects: string[], total: string, reads: string][] = [
  [[v15, v16, v17], "writes.count()", "0 1"],
  [[v15, v16, v17], "keyed.key_count()", "0 1"],
  [[v15, v16, v17], "keyed.into_singleton()", "{7: 1} {}"],
  [[v15, v16, v17], "writes.max().into_singleton()", "None Some(7)"],
  [[v15, v16, v17], "writes.count().filter(q!(|n| *n == 0)).into_singleton()", "None Some(0)"],
  [[v15, v16, v17], "writes.batch(&tick, WHY).max().latest().into_singleton()", "None Some(7)"],
  [[v15, v16], `${counted}.latest()`, "0 1"],
  [[v17], `${counted}.latest().into_singleton()`, "None Some(1)"],
  [[v15, v16], `${counted}.latest().filter(q!(|n| *n == 0)).into_singleton()`, "None Some(0)"],
  [[v15, v16], `${counted}.latest().snapshot(&node.tick(), WHY).latest()`, "0 1"],
  [[v15, v16], "writes.last().unwrap_or(keyed.key_count().map(q!(|n| n as u8)))", "0 1 7"],
  [[v15, v16], "tick.singleton(q!(5)).latest()", "5"],
  [[v15, v16], "sliced! { let new = use(writes, WHY); new.count() }", "0 1"],
  [[v15], "writes.count().zip(keyed.key_count())", "(0, 0) (0, 1) (1, 0) (1, 1)"],
  ...[v15, v16].map((dialect): (typeof table)[number] => [
    [dialect],
    `let held = writes.atomic(${dialect === v15 ? "&tick" : ""}); ` +
      "acks = held.clone().end_atomic(); held.count().end_atomic()",
    "0 1",
  ]),
];

test.each([v15, v16, v17])("in %s, a tick can see each version, from the first on", (dialect) => {
  const rows = table.filter(([dialects]) => dialects.includes(dialect));
  const totals = rows.map(([, total]) => total);
  expect(readsOf(dialect, totals).map((reads, i) => [totals[i], reads])).toEqual(
    rows.map(([, total, reads]) => [total, `ok: ${reads}`]),
  );
});

test("a tick that waits for its own `latest` is not quiet", () => {
  const total = `let (next, total) = node.forward_ref::<Singleton<usize, _, Unbounded>>();
    next.complete(total.clone().snapshot(&tick, WHY).latest()); total`;
  expect(readsOf(v16, [total])[0]).toMatch(/^unsupported: .*never gets a first version/);
});
