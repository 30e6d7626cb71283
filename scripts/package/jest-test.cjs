// A user's test, which jest runs with no settings of its own.
/* global test, expect */
const { evaluate, Invalid } = require("burn-ref");
const worker = require("burn-ref/worker");

test("the API can be required", () => {
  const source = { name: "a.rs", text: 'fn main() { println!("{}", 6 * 7); }' };
  expect(evaluate(source).stdout).toBe("42\n");
});

test("its worker gives failures of the same classes", async () => {
  const { failure } = await worker.evaluate({ name: "p.dl", text: "p(X)." });
  expect(failure).toBeInstanceOf(Invalid);
});
