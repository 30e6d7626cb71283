import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

test("many small collections meet the limit on memory, at their place", () => {
  const text = "fn main() {\nlet mut all = vec![];\nloop { all.push(vec![1; 1000]); }\n}";
  const { exit, stderr } = scratch.run(["eval", "a.rs", "--max-memory", "80"], { "a.rs": text });
  expect(stderr).toMatch(/80 megabytes[^]*a\.rs:3:[^]*--max-memory/);
  expect(exit).toBe(75);
});

test("garbage does not count", () => {
  const text = "fn main() { for _ in 0..100 { let _ = vec![1; 200_000]; } }";
  expect(scratch.run(["eval", "a.rs", "--max-memory", "80"], { "a.rs": text }).exit).toBe(0);
});

test.each(["eval", "test", "lower"])("`%s` loads within the limits that it is given", (command) => {
  const { exit, stderr } = scratch.run([command, "a.dl", "--max-source", "3"], { "a.dl": "a(1)." });
  expect([exit, stderr]).toEqual([75, expect.stringContaining("--max-source")]);
});
