/** The programs of tests/compile-fail that the macro itself refuses. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Invalid } from "../../src/base/errors.js";
import { readSource } from "../../src/node/io/files.js";
import { evaluate } from "../../src/oracle/evaluate.js";
import type { TestResult } from "../../src/oracle/tests.js";
import { crateFolder, filesIn, type Release } from "./crates.js";

export function refusals({ dialect, engine, version }: Release, only: RegExp): TestResult[] {
  const tests = join(crateFolder(engine, version), "tests");
  const stable = join(tests, "compile-fail-stable");
  const folder = existsSync(stable) ? stable : join(tests, "compile-fail");
  return filesIn(folder, /^surface_.*\.rs$/)
    .filter((file) => only.test(basename(file)) && isRefusedByMacro(file))
    .map((file) => {
      const { exit, failure } = evaluate(readSource(file), { dialect });
      const verdict = failure instanceof Invalid ? "ok" : exit === 69 ? "unsupported" : "FAILED";
      return { name: basename(file, ".rs"), verdict, failure, output: "", remarks: [] };
    });
}

/** rustc's own errors have a code, as in `error[E0308]`, and a macro's have none. */
function isRefusedByMacro(program: string): boolean {
  const name = `${basename(program, ".rs")}.stderr`;
  const expected = [name, join("stable", name)]
    .map((it) => join(dirname(program), it))
    .find(existsSync);
  return expected !== undefined && /^error: /m.test(readFileSync(expected, "utf8"));
}
