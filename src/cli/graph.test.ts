import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const files = { "a.dl": 'p("<script>"). q(X) :- p(X).', "bad.dl": "p :- not p." };

test.each([
  [[], "flowchart TD"],
  [["--format", "dot"], "digraph {"],
  [["--format", "svg"], "<svg "],
])("graph %j writes its format", (flags, start) => {
  const { exit, stdout, stderr } = scratch.run(["graph", "a.dl", ...flags], files);
  expect([exit, stdout.slice(0, start.length), stderr]).toEqual([0, start, ""]);
});

test.each([
  [["a.dl", "--format", "png"], 64, "takes one of mermaid, dot, svg"],
  [["a.dl", "--test", "it"], 64, "this program has no tests"],
  [["bad.dl"], 65, "bad.dl:1:1"],
])("graph %j is refused", (args, exit, message) => {
  const stderr = expect.stringContaining(message);
  expect(scratch.run(["graph", ...args], files)).toEqual({ exit, stdout: "", stderr });
});
