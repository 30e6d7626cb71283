// Holds `burn-ref test` to the verdicts that `cargo test` gave for the workspaces in examples/.
// It also runs each workspace's largest test with a crash, which cargo cannot.
// `--cargo` holds cargo to the verdicts too, and `--record` first rewrites them from cargo.
// usage: npm run examples -- [--cargo] [--record] [--only REGEX]
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { diffArrays } from "diff";
import { holdUnderCrash } from "./crashes.js";
import type { Run, Tool } from "./verdicts.js";
import {
  burnRef,
  cargo,
  projects,
  record,
  recordedRuns,
  runTests,
  shouldPass,
} from "./verdicts.js";

const { values: options } = parseArgs({
  options: { cargo: { type: "boolean" }, record: { type: "boolean" }, only: { type: "string" } },
});

function fromCargo(project: string, { args }: Run): Run {
  const { verdicts, passed, log } = runTests(cargo, project, args);
  // The simulator compiles inside a test, where `should_panic` would pass off a failure as `ok`.
  if (passed !== shouldPass({ args, verdicts }) || log.includes("could not compile")) {
    throw new Error(`cargo could not run the tests of ${project}:\n${log}`);
  }
  return { args, verdicts };
}

function hold(name: string, tool: Tool, project: string, run: Run): void {
  const { verdicts, passed, log } = runTests(tool, project, run.args);
  const differences = diffArrays([...run.verdicts], verdicts)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.map((line) => `${added ? "+" : "-"} ${line}`));
  if (passed !== shouldPass(run)) differences.push(`the command ${passed ? "passed" : "failed"}`);

  const heading = `${project}: ${name} test ${run.args.join(" ")}`;
  if (differences.length === 0) return console.log(`${heading}: ${verdicts.length} as recorded`);
  console.error([log, `${heading}: not as recorded`, ...differences, ""].join("\n"));
  process.exitCode = 1;
}

const chosen = projects.filter((project) => new RegExp(options.only ?? "").test(project));
if (chosen.length === 0) throw new Error(`no example matches \`${options.only}\``);

for (const project of chosen) {
  execFileSync("cargo", ["fetch", "--locked", "--quiet"], { cwd: project, stdio: "inherit" });
  if (options.record)
    record(
      project,
      recordedRuns(project).map((run) => fromCargo(project, run)),
    );
  for (const run of recordedRuns(project)) {
    if (options.cargo) hold("cargo", cargo, project, run);
    hold("burn-ref", burnRef, project, run);
  }
  holdUnderCrash(project);
}
