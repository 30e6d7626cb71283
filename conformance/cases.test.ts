// Runs every program under cases/ and compares it with the .expected.json beside it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { report } from "../src/core/report.js";
import { positionOf } from "../src/core/source.js";
import { readSource } from "../src/node/files.js";
import { evaluate } from "../src/oracle/evaluate.js";
import { languageOfFile } from "../src/oracle/load.js";

const root = join(__dirname, "cases");

function judge(path, dialect) {
  const expected = JSON.parse(readFileSync(path.replace(/\.\w+$/, ".expected.json"), "utf8"));
  const { args, stdin, files } = expected;
  const run = evaluate(readSource(path), { dialect, args, stdin, files });
  expect(expected.version).toBe(1);

  const exit = "refused" in expected ? 65 : expected.exit;
  if (run.failure && run.exit !== exit) throw new Error(report(run.failure));
  expect(run.exit).toBe(exit);
  if (run.failure) expect(run.failure.span).toBeDefined();
  if ("line" in expected) expect(positionOf(run.failure.span).line).toBe(expected.line);
  if ("stderr" in expected) expect(run.stderr).toBe(expected.stderr);
  if ("lines" in expected) expect(linesOf(run.stdout).sort()).toEqual(expected.lines.toSorted());
  else expect(run.stdout).toBe(expected.stdout ?? "");
}

function linesOf(text) {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

// A folder is named after its dialect, but for `rust`, whose programs have no flow.
describe.each(readdirSync(root))("%s", (folder) => {
  test.each(readdirSync(join(root, folder)).filter(languageOfFile))("%s", (file) => {
    judge(join(root, folder, file), folder === "rust" ? undefined : folder);
  });
});
