// Writes NAME.expected.json beside each program given, from a run of its dialect's real engine.
// A file that is already there gives the inputs, and is kept if it names a deviation.
// usage: npm run record -- PROGRAM...
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { explainExit, showNotice, Usage } from "../src/cli/messages.js";
import { engineFor } from "../src/node/engines/index.js";
import { readSource, readSourceIfAny } from "../src/node/io/files.js";
import { inputsBeside } from "../src/node/runner/own-programs.js";
import { defaultSettings, writeFile } from "../src/node/runner/scratch.js";
import { evaluate } from "../src/oracle/evaluate.js";
import { settledOutcome } from "../src/oracle/explore.js";
import {
  caseOf,
  dialectOfPath,
  expectedPathOf,
  inputsOf,
  oracleDialect,
} from "../src/suite/case.js";
import { withSample, writeExpected, type Case, type Expected } from "../src/suite/case.js";
import { withEffects } from "../src/suite/effects.js";
import type { Trial } from "../src/suite/implementation.js";
import { judge } from "../src/suite/judge.js";
import { textOfResult } from "../src/suite/reports.js";
import { isRunByItsTests, testCaseOf } from "../src/suite/test-case.js";

function draftOf(path: string): Case {
  const inputs = inputsBeside(path) ?? {};
  const dialect = inputs.dialect ?? dialectOfPath(resolve(path));
  if (dialect === undefined) throw new Usage(`${path} is in no dialect's folder`);
  const source = readSource(path);
  if (isRunByItsTests(source, dialect)) {
    const expected = { ...testCaseOf(source, { ...inputs, dialect }), dialect: inputs.dialect };
    return { name: path, dialect, source, expected };
  }
  const options = { ...inputsOf(inputs), dialect: oracleDialect(dialect) };
  const outcome = evaluate(source, options);
  const stated = caseOf(outcome, { ...inputs, dialect: inputs.dialect });
  const isExact = !stated.output || settledOutcome(source, options)?.lanesAreExact;
  const expected = isExact ? stated : withSample(stated, outcome.stdout);
  const draft = { name: path, dialect, source, expected };
  return { ...draft, expected: withEffects(draft) };
}

/** burn-ref says which order is open. The answer counts as the engine's only if the two agree. */
function record(trial: Trial, engine: string): void {
  const { case: draft, observed } = trial;
  const verdict = judge(draft, observed);
  if (verdict.status !== "passed") {
    process.stderr.write(textOfResult({ ...trial, ...verdict }));
    process.exitCode = 1;
    return;
  }
  const { lines, refused, tests } = draft.expected;
  const isText = observed.kind === "exited" && !lines && !refused && !tests;
  const stdout = isText ? observed.stdout : undefined;
  const isSample = draft.expected.allowed && stdout !== undefined;
  const answer = isSample ? withSample(draft.expected, stdout) : { ...draft.expected, stdout };
  const expected: Expected = { ...answer, engine };
  writeFile(expectedPathOf(draft.name), writeExpected(expected));
}

async function main(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) throw new Usage("name the programs to record");
  const isDisputed = (path: string) =>
    readSourceIfAny(expectedPathOf(path))?.text.includes('"deviation":');
  const drafts = paths.filter((path) => !isDisputed(path)).map(draftOf);
  const options = { ...defaultSettings, jobs: availableParallelism(), onNotice: showNotice };
  for (const dialect of new Set(drafts.map((draft) => draft.dialect))) {
    const engine = await engineFor(dialect, options);
    const cases = drafts.filter((draft) => draft.dialect === dialect);
    for await (const trial of engine.run(cases)) record(trial, engine.name);
  }
}

main(process.argv.slice(2)).catch((error) => (process.exitCode = explainExit(error)));
