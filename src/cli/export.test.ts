import { readdirSync } from "node:fs";
import { join } from "node:path";
import { command, Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const programs = {
  "mine/double.flow": 'source_iter([1, 2]) -> map(|n| n * 2) -> for_each(|n| println!("{n}"));',
  "mine/halves.flow": 'source_iter([1.5]) -> for_each(|n| println!("{n}"));',
};

test("`export` writes what fits, says why the rest does not, and `conform` reads it back", () => {
  expect(scratch.run(["export", "mine", "--out", "out"], programs)).toMatchObject({
    exit: 0,
    stdout:
      "left out mine/halves.flow: a float has no portable form (halves.flow:1:13)\n" +
      "out: 1 written, 1 left out\n",
  });
  const conform = (impl: string) => scratch.run(["conform", "out", "--impl", impl]);
  expect(conform(`'${process.execPath}' '${command}' eval {}`).exit).toBe(0);
  const wrong = conform(`echo '{"ticks":[{"2":[4,2]}]}' # {}`);
  expect(wrong.exit).toBe(1);
  expect(wrong.stdout).toContain("in tick 0, node 2, a `for_each`, must get 2 items in this order");
});

test("one program that does not fit is unsupported", () => {
  expect(scratch.run(["export", "mine/halves.flow"], programs).exit).toBe(69);
});

test("`generate --format json` delivers its count", () => {
  const flags = ["--dialect", "dfir-0.16", "--format", "json", "--count", "4", "--out", "new"];
  expect(scratch.run(["generate", ...flags]).stdout).toBe("new: 4 written\n");
  expect(readdirSync(join(scratch.folder, "new"))).toEqual(
    [0, 1, 2, 3].map((index) => `seed0_000${index}.json`),
  );
});
