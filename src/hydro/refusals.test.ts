import { readFileSync } from "node:fs";
import { Unsupported } from "../base/errors.js";
import { report } from "../base/report.js";
import { readCases } from "../node/runner/cases.js";
import { evaluate } from "../oracle/evaluate.js";

// The suite holds only that a program is refused, since each engine has its own words.
describe.each(["hydro-0.15", "hydro-0.16"])("%s", (dialect) => {
  const folder = `conformance/cases/${dialect}/refused`;
  const messageOf = (source) => report(evaluate(source, { dialect, tests: true }).failure);

  test.each([
    ["first_no_order", "needs items in a fixed order", ".assume_ordering("],
    ["count_with_retries", "needs each item exactly once", ".assume_retries("],
    ["sort_unbounded", "needs a collection that is complete", "a batch or a snapshot"],
    ["tick_meets_outside", "is needed at `Tick<Process<()>>`", "`batch` and `snapshot` enter"],
    ["batch_without_nondet", "can depend on the schedule", "nondet!(/** reason */)"],
    ["closure_without_q", "must be quoted", "wrap it in `q!(..)`"],
  ])("%s says what is wrong, and the remedy", (name, fault, remedy) => {
    const text = readFileSync(`${folder}/${name}.rs`, "utf8");
    const [error, help] = messageOf({ name: "a.rs", text }).split("= help:");
    expect(error).toContain(fault);
    expect(help).toContain(remedy);
  });

  test("every refusal has a remedy", () => {
    const messages = readCases(folder).map(({ source }) => messageOf(source));
    expect(messages.filter((message) => !message.includes("= help:"))).toEqual([]);
  });
});

describe("hydro-0.17", () => {
  const options = { dialect: "hydro-0.17", tests: true };

  test.each([
    ["handle_in_unbounded_closure", "only if its input is `Bounded` too"],
    ["writer_without_proof", "the closure must be commutative"],
  ])("%s says what is wrong", (name, fault) => {
    const text = readFileSync(`conformance/cases/hydro-0.17/refused/${name}.rs`, "utf8");
    expect(report(evaluate({ name: "a.rs", text }, options).failure)).toContain(fault);
  });

  test.each([
    ["items.fold(q!(|| 0), q!(|sum, n| *sum += n * *two));", "a handle is not supported here"],
    ["items.map(q!({ let mut sum = 0; move |n| { sum += n; sum } }));", "keeps state in its `q!`"],
    ["items.count().atomic();", "no method `atomic`"],
    ["items.assume_ordering_trusted(nondet!(/** */));", "no method `assume_ordering_trusted`"],
  ])("%s is unsupported", (call, reason) => {
    const text = `use hydro_lang::prelude::*;
      fn main() {
        let node = FlowBuilder::new().process::<()>();
        let (items, two) = (node.source_iter(q!([1])), node.singleton(q!(2)));
        let two = two.by_ref();
        ${call}
      }`;
    const { failure } = evaluate({ name: "a.rs", text }, { dialect: "hydro-0.17" });
    expect(failure).toBeInstanceOf(Unsupported);
    expect(failure.message).toContain(reason);
  });

  test("a deployment panics at an embedded format", () => {
    const text = `use hydro_lang::prelude::*;
      fn main() {
        let mut flow = FlowBuilder::new();
        let (from, to) = (flow.process::<()>(), flow.process::<()>());
        from.source_iter(q!([1])).send(&to, TCP.fail_stop().embedded()).for_each(q!(|_| ()));
        let mut deployment = hydro_deploy::Deployment::new();
        flow.with_remaining_processes(|| deployment.Localhost()).deploy(&mut deployment);
      }`;
    const { exit, failure } = evaluate({ name: "a.rs", text }, { dialect: "hydro-0.17" });
    expect(exit).toBe(101);
    expect(failure?.message).toContain("only supported by the embedded deployment backend");
  });
});
