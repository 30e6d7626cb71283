import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const files = {
  "t.rs": `#[test] fn adds() { println!("quiet"); }
#[test] fn errs() -> Result<(), String> { Err("why".into()) }
#[test] #[ignore] fn slow() {}
#[test] fn strange() { unknown::call(); }`,
};

test("reports every Rust test, and why each did not pass", () => {
  const { exit, stdout } = scratch.run(["test", "t.rs"], files);
  expect(exit).toBe(1);
  expect(stdout).toContain(
    "test adds ... ok\ntest errs ... FAILED\ntest slow ... ignored\ntest strange ... unsupported\n",
  );
  expect(stdout).toMatch(/Error: "why"[^]*t\.rs:4:24[^]*1 passed; 1 failed; 1 ignored; 1 unsup/);
  expect(stdout).not.toContain("quiet");
});

test.each([
  [["strange"], 69, "test strange ... unsupported"],
  [["--ignored"], 0, "running 1 test\ntest slow ... ok"],
])("with %j it exits %i", (args, status, line) => {
  const { exit, stdout } = scratch.run(["test", "t.rs", ...args], files);
  expect(exit).toBe(status);
  expect(stdout).toContain(line);
});
