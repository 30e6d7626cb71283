import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

test("the manual's example, run against the built package, catches its faulty engine", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync("docs/api.md", "utf8"));
  const run = spawnSync(process.execPath, ["--input-type=module"], { input: example });
  expect(String(run.stderr)).toBe("");
  expect(String(run.stdout).match(/: not allowed.*\n.*\n {2}missing: /g)).toHaveLength(3);
});

test("the package's types are built", () => {
  expect(existsSync(JSON.parse(readFileSync("package.json", "utf8")).types)).toBe(true);
});
