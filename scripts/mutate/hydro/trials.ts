/** Each test or `main` of the suite's Hydro cases, loaded once and then run on many mutants. */
import { LimitReached, Panic, Unsupported } from "../../../src/base/errors.js";
import { hydroDialects } from "../../../src/hydro/dialects.js";
import { readCases } from "../../../src/node/runner/cases.js";
import { evaluationOf, runOnce, type Evaluation } from "../../../src/oracle/evaluate.js";
import { load, type Program, type Test } from "../../../src/oracle/load.js";
import type { Program as Crate } from "../../../src/rust/check/context.js";
import type { FunctionDefinition } from "../../../src/rust/types/definitions.js";
import { inputsOf, linesOf, type Case } from "../../../src/suite/case.js";
import { judge } from "../../../src/suite/judge.js";
import { spelled } from "../../../src/world/script.js";
import { ScriptedWorld } from "../../../src/world/scripted.js";
import type { Fate } from "../results.js";
import type { Mutant } from "./mutants.js";
import { withSwap, type Swap } from "./swap.js";

interface Runnable extends Pick<Program, "run"> {
  readonly name: string;
  readonly given: Case;
  passes(evaluation: Evaluation): boolean;
}

export interface Trial extends Runnable {
  /** How many steps it takes with the pages as they are, and the functions that it calls. */
  readonly steps: number;
  readonly calls: ReadonlySet<FunctionDefinition>;
  readonly crate?: Crate;
}

const crashCases = readCases("conformance/crashes");

/** Cheapest first. Throws unless they all pass. */
export function loadTrials(): Trial[] {
  return hydroDialects
    .flatMap(({ name }) => readCases(`conformance/cases/${name}`))
    .concat(crashCases)
    .flatMap(runnablesOf)
    .map(measure)
    .sort((a, b) => a.steps - b.steps);
}

export function fateOf({ replacements }: Mutant, trials: readonly Trial[]): Fate {
  const swap: Swap = (definition) => replacements.get(definition) ?? definition;
  for (const trial of trials) {
    if (![...replacements.keys()].some((it) => trial.calls.has(it))) continue;
    // A mutant may be right and yet have more schedules, so the limit is loose.
    const fate = withSwap(swap, () => fateIn(trial, 20 * trial.steps + 100_000));
    if (fate !== "survived") return fate;
  }
  return "survived";
}

function runnablesOf(given: Case): Runnable[] {
  const { name, source, dialect, expected } = given;
  if (expected.refused !== undefined) return [];
  const program = load(source, { dialect, tests: expected.tests !== undefined });
  if (expected.tests) return program.tests.flatMap((test) => runnableOf(test, given) ?? []);
  const passes = (evaluation: Evaluation) =>
    spelled(evaluation.script) === spelled(expected.script) &&
    judge(given, { ...evaluation, kind: "exited" }).status !== "failed";
  return [{ name, given, run: program.run, passes }];
}

function runnableOf(test: Test, given: Case): Runnable | undefined {
  const { tests = {}, outcomes = {} } = given.expected;
  const key = Object.keys(tests).find((it) => `::${test.name}`.endsWith(`::${it}`));
  if (key === undefined || tests[key] === "ignored") return undefined;
  const setOf = (lines: readonly string[]) => [...new Set(lines)].sort().join("\n");
  const passes = ({ exit, failure, stdout }: Evaluation) => {
    if (tests[key] === "FAILED") return failure instanceof Panic;
    const printed = linesOf(stdout).filter((line) => line.startsWith("outcome:"));
    return exit === 0 && setOf(printed) === setOf(outcomes[key] ?? printed);
  };
  return { name: `${given.name} ${key}`, given, run: test.run, passes };
}

function measure(runnable: Runnable): Trial {
  const calls = new Set<FunctionDefinition>();
  let crate: Crate | undefined;
  const watch: Swap = (definition, machine) => {
    calls.add(definition);
    crate = machine.program;
    return definition;
  };
  const evaluation = withSwap(watch, () => evaluateTrial(runnable, Infinity));
  if (!runnable.passes(evaluation)) throw new Error(`with no mutant, ${runnable.name} fails`);
  return { ...runnable, steps: evaluation.steps ?? 0, calls, crate };
}

function fateIn(trial: Trial, steps: number): Fate {
  let evaluation: Evaluation;
  try {
    evaluation = evaluateTrial(trial, steps);
  } catch {
    return "broke an invariant of the interpreter";
  }
  const { failure } = evaluation;
  if (failure instanceof LimitReached) return "ran into a limit";
  if (failure instanceof Unsupported) return "refused";
  return trial.passes(evaluation) ? "survived" : "gave a wrong output or exit";
}

function evaluateTrial(runnable: Runnable, steps: number): Evaluation {
  const { source, expected } = runnable.given;
  const args = [source.name, ...(expected.args ?? [])];
  const world = new ScriptedWorld({ ...inputsOf(expected), args });
  // The simulator seeks no shorter failure of a test that should panic, and none is needed here.
  const bounds = crashCases.includes(runnable.given) ? { crashes: 1, losses: 1 } : {};
  const simulation = { bounds, shouldPanic: true };
  const limits = { steps, facts: 20_000, ticks: 1_000 };
  return evaluationOf(runOnce(runnable, world, { limits, simulation }), world);
}
