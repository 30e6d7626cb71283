import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

test("the program gets its arguments and input, and only the explanation is printed", () => {
  const text = `fn main() {
    'first\\n' -> SINKS::stdout();
    SOURCES::args().get(1).chain(SOURCES::stdin()) -> SINKS::stdout();
  }`;
  const args = ["explain", "a.burn", "--line", "2", "--json", "--", "one"];
  const { exit, stdout } = scratch.run(args, { "a.burn": text }, " two\n");
  const { subject, steps } = JSON.parse(stdout);
  expect([exit, subject, steps[0].place.line]).toEqual([0, "line 2: one two", 3]);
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
