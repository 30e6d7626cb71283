// The generated cases are what their seed gives today. docs/generate.md says how to renew them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dialectNamed } from "../src/flow/dialects.js";
import { generate } from "../src/fuzz/generate.js";
import { expectedPathOf, writeExpected } from "../src/suite/case.js";

test.each([
  ["burn", 25],
  ["rules", 25],
  ["hydroflow-0.1", 40],
  ["dfir-0.14", 40],
  ["dfir-0.16", 40],
  ["dfir-0.17", 25],
  ["hydro-0.16", 8],
])("the generated %s cases are up to date", (dialect, count) => {
  const folder = join(__dirname, "cases", dialect, "generated");
  const stored = readdirSync(folder).map((name) => [
    name,
    readFileSync(join(folder, name), "utf8"),
  ]);
  const limits = dialectNamed(dialect) && { facts: 2000 };
  const fresh = generate({ dialect, seed: 1, count, avoid: true, limits }).flatMap((it) => [
    [it.source.name, it.source.text],
    [expectedPathOf(it.source.name), writeExpected(it.expected)],
  ]);
  expect(Object.fromEntries(stored)).toEqual(Object.fromEntries(fresh));
});
