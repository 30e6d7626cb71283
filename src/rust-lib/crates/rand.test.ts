import { check } from "../../oracle/check.js";
import { evaluate } from "../../oracle/evaluate.js";

const drawingFrom = (rng) => ({
  name: "a.rs",
  text: `use rand::prelude::*; fn main() { for _ in 0..2 { print!("{}", ${rng}.next_u32()); } }`,
});

test.each([
  ["StdRng::seed_from_u64(1)", 1],
  ["SmallRng::from_seed([7; 32])", 1],
  ["thread_rng()", 0],
])("`%s` gives %i warnings that its numbers are not rand's", (rng, count) => {
  const notices = [];
  const { exit } = evaluate(drawingFrom(rng), { onNotice: (it) => notices.push(it) });
  expect([exit, notices.filter((it) => it.includes("`rand`")).length]).toEqual([0, count]);
});

test("other numbers from a seed are undecided", () => {
  const { verdict } = check(drawingFrom("StdRng::seed_from_u64(1)"), { observed: "7" });
  expect(verdict).toBe("undecided");
});
