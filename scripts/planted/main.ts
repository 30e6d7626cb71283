// Plants each fault in the Python engine, and fails unless `fuzz` finds and shrinks it in a minute
// of CPU time. Then it times exported cases through `--adapter` and through `--impl`.
// usage: npm run planted -- [--seed N]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { faults, type Fault } from "./faults.js";

const mostSeconds = 60;
const leastSpeedUp = 10;
const exportedCases = 100;

const { seed } = parseArgs({ options: { seed: { type: "string", default: "0" } } }).values;
const command = resolve("dist/burn-ref.js");
const engine = readFileSync("examples/adapters/engine.py", "utf8");
const folder = mkdtempSync(join(tmpdir(), "burn-ref-planted-"));
const dialect = ["--dialect", "dfir-0.16"];
const rightEngine = ["--adapter", "python3 engine.py"];

interface Ran {
  readonly stdout: string;
  readonly seconds: number;
  /** Of the command and all that it started. Other work on the machine changes this far less. */
  readonly cpuSeconds: number;
}

function burnRef(wanted: number, ...args: string[]): Ran {
  const timed = ["-c", 'TIMEFORMAT="%R %U %S"; time "$@"', "bash", process.execPath, command];
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } } as const;
  const { status, stdout, stderr } = spawnSync("bash", [...timed, ...args], options);
  if (status !== wanted) {
    throw new Error(`\`${args.join(" ")}\` exited ${status}, not ${wanted}:\n${stdout}${stderr}`);
  }
  const [seconds, user, system] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { stdout, seconds, cpuSeconds: user + system };
}

function report(isMet: boolean, line: string): void {
  console.log(`${isMet ? "ok    " : "FAILED"} ${line}`);
  if (!isMet) process.exitCode = 1;
}

interface Summary {
  readonly programs: number;
  readonly groups: readonly { program: string; cause: string[]; minimal: boolean }[];
}

function hunt({ name, operators, right, wrong }: Fault, index: number): void {
  const parts = engine.split(right);
  if (parts.length !== 2) throw new Error(`engine.py must have \`${right}\` just once`);
  writeFileSync(join(folder, "faulty.py"), parts.join(wrong));
  const faulty = ["--adapter", "python3 faulty.py"];
  const plan = ["--seed", seed, "--count", "500", "--bail", "--out", `found${index}`];
  const { stdout, seconds, cpuSeconds } = burnRef(
    1,
    "fuzz",
    ...dialect,
    ...faulty,
    ...plan,
    "--json",
  );
  const { programs, groups } = JSON.parse(stdout) as Summary;
  const [{ program, cause, minimal }] = groups;

  // The shrunk program must show the planted fault, and nothing else.
  burnRef(1, "conform", program, ...faulty);
  burnRef(0, "conform", program, ...rightEngine);
  const lines = readFileSync(join(folder, program), "utf8").trimEnd().split("\n").length;
  const isBlamed = cause.some((it) => operators.includes(it));
  const shrunk = `${minimal ? "" : "not fully "}shrunk to ${lines} lines (${cause.join(", ")})`;
  report(
    minimal && isBlamed && cpuSeconds <= mostSeconds,
    `${name}: ${cpuSeconds.toFixed(1)} s of CPU in ${seconds.toFixed(1)} s, ${programs} programs, ${shrunk}`,
  );
}

/** The same engine runs the same files on each side, one at a time. */
function compareSpeeds(): void {
  const [greeting] = spawnSync("python3", ["engine.py"], {
    cwd: folder,
    encoding: "utf8",
  }).stdout.split("\n");
  const { features } = JSON.parse(greeting) as { features: string[] };
  const only = features.filter((it) => !it.startsWith("expr:")).join();
  // The time of a large batch is the engine's own, and would hide that of starting it.
  const plan = ["--seed", seed, "--count", `${exportedCases}`, "--only", only, "--max-facts=2000"];
  burnRef(0, "generate", ...dialect, ...plan, "--format", "json", "--out", "exported");
  const [adapter, impl] = [rightEngine, ["--impl", "python3 engine.py {}"]].map((flags) => {
    const { stdout, seconds } = burnRef(0, "conform", "exported", "--jobs=1", ...flags, "--json");
    const run = JSON.parse(stdout) as { seconds: number; totals: { passed: number } };
    if (run.totals.passed !== exportedCases) throw new Error(`${flags[0]} left out some cases`);
    return { cases: run.seconds, whole: seconds };
  });
  const both = (key: "cases" | "whole") =>
    `${adapter[key].toFixed(2)} s through --adapter and ${impl[key].toFixed(2)} s through --impl, ` +
    `${(impl[key] / adapter[key]).toFixed(1)} times as fast`;
  report(impl.cases / adapter.cases >= leastSpeedUp, `${exportedCases} cases: ${both("cases")}`);
  console.log(`       with starting and reading the files: ${both("whole")}`);
}

try {
  writeFileSync(join(folder, "engine.py"), engine);
  faults.forEach(hunt);
  compareSpeeds();
} finally {
  rmSync(folder, { recursive: true });
}
