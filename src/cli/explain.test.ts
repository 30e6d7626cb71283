import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

test("the program gets its arguments and input, and only the explanation is printed", () => {
  const text = `fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter(std::env::args().skip(1).chain(std::io::stdin().lines().map(|l| l.unwrap())))
        -> for_each(|word| println!("{word}"));
    };
    flow.run_available();
  }`;
  const args = ["explain", "a.rs", "--line", "2", "--json", "--", "one"];
  const { exit, stdout } = scratch.run(args, { "a.rs": text }, "two\n");
  const { subject, steps } = JSON.parse(stdout);
  expect([exit, subject, steps[1].fact]).toEqual([0, "line 2: two", 'out("two")']);
});

test.each([
  [0, "--fact", "p(1)"],
  [1, "--fact", "p(2)"],
  [1, "--line", "2"],
  [64, "--fact", "p(X"],
  [64, "--line", "0"],
  [64, "--whole", "--json"],
])("exits %d for %s %s", (exit, ...flags) => {
  expect(scratch.run(["explain", "a.dl", ...flags], { "a.dl": "p(1)." }).exit).toBe(exit);
});
