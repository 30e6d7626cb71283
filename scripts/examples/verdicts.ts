/** The workspaces in examples/, and what `cargo test` said of their tests. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** One `cargo test` command, and the line that it printed for each test. */
export interface Run {
  readonly args: readonly string[];
  readonly verdicts: readonly string[];
}

/** A program, and the arguments that come before `test`. */
export type Tool = readonly [string, ...string[]];

export const burnRef: Tool = [process.execPath, resolve("dist/burn-ref.js")];
export const cargo: Tool = ["cargo", "--locked"];

const prompt = "$ cargo test ";
const recordOf = (project: string) => join(project, "verdicts.txt");

export const projects = readdirSync("examples")
  .map((name) => join("examples", name))
  .filter((folder) => existsSync(recordOf(folder)));

export function recordedRuns(project: string): Run[] {
  const sections = readFileSync(recordOf(project), "utf8").split(prompt).slice(1);
  return sections.map((section) => {
    const [command, ...verdicts] = section.trim().split(/\r?\n/);
    return { args: command.split(" "), verdicts };
  });
}

export function record(project: string, runs: readonly Run[]): void {
  const sections = runs.map(({ args, verdicts }) => [prompt + args.join(" "), ...verdicts, ""]);
  writeFileSync(recordOf(project), sections.map((lines) => lines.join("\n")).join("\n"));
}

/** The verdicts are sorted, because libtest prints them as the tests finish. */
export function runTests([program, ...before]: Tool, project: string, args: readonly string[]) {
  const { error, status, stdout, stderr } = spawnSync(program, [...before, "test", ...args], {
    cwd: project,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  const verdicts = (stdout.match(/^test .* \.\.\. .*$/gm) ?? []).sort();
  return { verdicts, passed: status === 0, log: stdout + stderr };
}

export const shouldPass = ({ verdicts }: Run) => !verdicts.some((it) => it.endsWith(" FAILED"));
