import { textOf } from "../base/source.js";
import { evaluate } from "../oracle/evaluate.js";

const run = (text, limits = {}) =>
  evaluate({ name: "a.flow", text }, { dialect: "dfir-0.14", limits: { facts: 100, ...limits } });

const sum = 'fold(|| 0, |sum: &mut u32, n| *sum += n) -> for_each(|sum| print!("{sum}"))';
const pipeline = `source_iter(0..90u32) -> map(|n| n + 1) -> filter(|&n| n > 0) -> sort() -> ${sum};`;

test("an item that has passed does not count towards the limit on facts", () => {
  expect(run(pipeline)).toMatchObject({ exit: 0, stdout: "4095" });
});

test("under a limit on steps it does", () => {
  expect(run(pipeline, { steps: 1_000_000 }).exit).toBe(75);
});

test.each([
  ["source_iter(0u32..) -> for_each(|_| ());", "source_iter(0u32..)"],
  ["source_iter([0]) -> all; all = union() -> map(|n: u32| n + 1) -> all;", "all"],
  ["source_iter([0]) -> flat_map(|n: u32| n..) -> null();", "flat_map(|n: u32| n..)"],
  ["source_iter(0..60) -> unique() -> unique() -> null();", "unique()"],
  [`n = source_iter(0..60u32) -> tee(); n -> ${sum}; n -> map(|n| n) -> ${sum};`, "map(|n| n)"],
])("%s meets that limit", (text, place) => {
  const { exit, failure } = run(text);
  expect([exit, failure?.notes.join()]).toEqual([75, expect.stringContaining("--max-facts")]);
  expect(textOf(failure.span)).toBe(place);
});
