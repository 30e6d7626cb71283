import { readFileSync } from "node:fs";
import { runTests } from "../../oracle/run-tests.js";

function resultOf(path, filter, options = {}) {
  const source = { name: "a.rs", text: readFileSync(`conformance/${path}.rs`, "utf8") };
  return runTests(source, { dialect: "hydro-0.16", filter, exact: true, ...options })[0];
}
const outcomesOf = ({ output }) => [...new Set(output.match(/\[.*\]/g))].sort();
const faults = "cases/hydro-0.16/faults";

test.each([
  ["losses", "lossy", 0, 1, "no lost messages"],
  ["losses", "lossy", 2, 7, "at most 2 lost messages"],
  ["repeats", "ordered", 0, 1, "no repeated items"],
  ["repeats", "ordered", 2, 6, "at most 2 repeated items"],
])(
  "`%s` bounds the test `%s` by %d, and the verdict says so",
  (kind, name, bound, count, words) => {
    const result = resultOf(`${faults}/${kind}`, name, { [kind]: bound });
    expect(outcomesOf(result)).toHaveLength(count);
    expect(result.remarks).toEqual([`note: each schedule had ${words} (\`--${kind}\`)`]);
  },
);

test("with `timeouts` at 0, an item keeps the alarm off", () => {
  const result = resultOf(`${faults}/timeouts`, "one_item", { timeouts: 0 });
  expect(outcomesOf(result)).toEqual(["[false, true, false]", "[false]", "[true, false]"]);
});

test("a program that is open to no fault gets no remark", () => {
  expect(resultOf("crashes/members", "three_of_three_answer")).toMatchObject({
    verdict: "ok",
    remarks: [],
  });
});

test("a crash is shown in words, and its schedule replays with no other option", () => {
  const { schedule } = resultOf("crashes/members", "three_of_three_answer", { crashes: 1 });
  const titles = schedule.steps.map(({ title }) => title);
  expect(titles).toContainEqual(
    expect.stringMatching(/^member \d .* crashes$|^the link .* breaks$/),
  );
  expect(schedule.replay).toMatch(/^v\d+-crashes1:/);
  const again = resultOf("crashes/members", "three_of_three_answer", { replay: schedule.replay });
  expect(again.schedule).toEqual(schedule);
});

test("a schedule of numbers alone is refused, unless it is the eager one", () => {
  const replaying = (replay) => resultOf(`${faults}/losses`, "lossy", { replay });
  expect(() => replaying("0.1.0")).toThrow("from an earlier release");
  expect(outcomesOf(replaying("0.0.0"))).toEqual(["[1, 2, 3]"]);
});

test("a bound must be a whole number", () => {
  expect(() => resultOf(`${faults}/losses`, "lossy", { crashes: -1 })).toThrow("whole number");
});
