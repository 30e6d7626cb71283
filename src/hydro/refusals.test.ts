import { readFileSync } from "node:fs";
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
