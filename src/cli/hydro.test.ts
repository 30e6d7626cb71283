import { readFileSync } from "node:fs";
import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const manual = readFileSync("docs/hydro.md", "utf8");
const [program, session] = ["rust", "text"].map(
  (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(manual)[1],
);
const run = (...args) => scratch.run(["test", "stock.rs", ...args], { "stock.rs": program });

test("the manual's example fails as it shows, and the command that it prints replays that", () => {
  const found = run();
  expect(found.exit).toBe(1);
  expect(found.stdout).toContain(session);

  const again = run(.../burn-ref test stock\.rs (.*)/.exec(found.stdout)[1].split(" "));
  const stepsOf = ({ stdout }) => /= .*schedule:\n(.*?)\n\n/s.exec(stdout)[1];
  expect(again.exit).toBe(1);
  expect(stepsOf(again)).toBe(stepsOf(found));
});

test.each(["v2:0.99", "v2:1.1.0", "first"])("`--schedule %s` is wrong usage", (schedule) => {
  const { exit, stderr } = run("--schedule", schedule);
  expect([exit, stderr]).toEqual([64, expect.stringContaining("--schedule")]);
});

test("a search that is cut exits 2", () => {
  const path = "conformance/cases/hydro-0.16/streams/orders.rs";
  const args = ["test", "a.rs", "batches_without_order", "--max-schedules", "2"];
  const { exit, stdout } = scratch.run(args, { "a.rs": readFileSync(path) });
  expect([exit, stdout]).toEqual([2, expect.stringContaining("... undecided")]);
});

test.each(["4294967296", "lucky"])("`--seed %s` is wrong usage", (seed) => {
  const { exit, stderr } = run("--seed", seed);
  expect([exit, stderr]).toEqual([64, expect.stringContaining("--seed")]);
});
