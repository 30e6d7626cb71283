/** The tests of one file or target, ready to run in the real world. */
import { resolve } from "node:path";
import type { Limits } from "../../base/limits.js";
import { flagsOf } from "../../hydro/running/bounds.js";
import { FailingSchedule, ForeignSchedule, scheduleIn } from "../../hydro/running/replay.js";
import { quote } from "../../node/engines/words.js";
import { RealWorld } from "../../node/io/world.js";
import type { Program, Test } from "../../oracle/load.js";
import { runTest, type TestResult } from "../../oracle/tests.js";
import { failureText, type Finished } from "../../suite/libtest.js";
import { overridden, sealed } from "../../world/redirected.js";
import type { Company, FaultBounds, Offer } from "../../world/run.js";
import type { World } from "../../world/world.js";

export interface Settings extends FaultBounds {
  readonly dialect?: string;
  readonly limits: Limits;
  readonly capture: boolean;
  readonly reduction?: boolean;
  readonly includeIgnored: boolean;
  readonly budget?: number;
  readonly replay?: string;
  readonly seed?: number;
}

export interface Suite {
  readonly notice?: string;
  /** In the order of the report. */
  readonly tests: readonly Entry[];
  /** A target with `harness = false` has no tests, and its `main` is run in their place. */
  readonly main?: Entry;
}

export interface Entry {
  readonly name: string;
  readonly ignored?: boolean;
  run(company?: Company): Finished;
  /** Runs some of the samples that another thread's run of this test has offered. */
  help?(offer: Offer): void;
}

/** What the tests of a suite run in. */
export interface Surroundings {
  readonly program: string;
  /** The arguments of `burn-ref test` that choose this suite. */
  readonly choice: readonly string[];
  readonly folder?: string;
  readonly variables?: ReadonlyMap<string, string>;
}

export function suiteOf(program: Program, around: Surroundings, settings: Settings): Suite {
  const tests = program.tests.map((test) => entryOf(test, program.dialect, around, settings));
  return { notice: program.notice, tests };
}

export function entryOf(
  test: Test,
  dialect: string,
  around: Surroundings,
  settings: Settings,
): Entry {
  const { name, ignored } = test;
  const run = (company?: Company): Finished => {
    const started = performance.now();
    const result = runAmid(around, (world) => runTest(test, world, settings, company));
    const { verdict, failure, output } = result;
    if (failure instanceof ForeignSchedule) throw failure;
    let text = explained(result, output + (failure ? failureText(failure, name) : ""));
    if (failure instanceof FailingSchedule && failure.failsAlone) {
      const bounds = flagsOf(scheduleIn(failure.replay).bounds);
      const flags = ["--exact", "--dialect", dialect, ...bounds, "--schedule", failure.replay];
      text += `\nto replay this schedule:\n    ${commandLine([...around.choice, name, ...flags])}\n`;
    }
    return {
      name,
      mode: test.shouldPanic ? "should panic" : undefined,
      verdict,
      reason: verdict === "ignored" ? test.ignoreReason : failure?.message,
      text,
      remarks: verdict === "ok" ? result.remarks : [],
      seconds: (performance.now() - started) / 1000,
    };
  };
  const help = (offer: Offer) =>
    runAmid(around, (world) => runTest(test, sealed(world), settings, { helps: offer }));
  return { name, ignored, run, help };
}

/** Adds the remarks on a test that did not pass to its text. */
export function explained({ verdict, remarks }: TestResult, text: string): string {
  if (verdict === "ok" || remarks.length === 0) return text;
  return `${text}${/[^\n]$/.test(text) ? "\n" : ""}${remarks.join("\n")}\n`;
}

const worlds = new WeakMap<Surroundings, RealWorld>();

export function runAmid<T>(around: Surroundings, work: (world: World) => T): T {
  const world = worlds.get(around) ?? new RealWorld([around.program]);
  worlds.set(around, world);
  const result = work(asCargoRuns(world, around));
  world.endLine();
  world.flush();
  return result;
}

/** A thread cannot change its folder or the process's variables, so its world does. */
export function asCargoRuns(
  world: World,
  { folder, variables }: Pick<Surroundings, "folder" | "variables">,
): World {
  if (!variables) return world;
  const at = (path: string) => (folder === undefined || path === "" ? path : resolve(folder, path));
  return overridden(world, {
    environment: new Map([...(world.environment ?? []), ...variables]),
    entryAt: (path) => world.entryAt(at(path)),
    openFile: (path) => world.openFile(at(path)),
    createFile: (path) => world.createFile(at(path)),
    appendFile: (path) => world.appendFile(at(path)),
  });
}

function commandLine(args: readonly string[]): string {
  const words = args.map((it) => (/^[\w./:,-]+$/.test(it) ? it : quote(it)));
  return `burn-ref test ${words.join(" ")}`;
}
