/** The cases of the conformance suite, each loaded once and then run on many mutants. */
import { isDeepStrictEqual } from "node:util";
import { Invalid, LimitReached, Unsupported } from "../../src/base/errors.js";
import { evaluationOf, runOnce, type Evaluation } from "../../src/oracle/evaluate.js";
import { inputsOf, linesOf, type Case } from "../../src/suite/case.js";
import { judge } from "../../src/suite/judge.js";
import type { Run } from "../../src/world/run.js";
import { ScriptedWorld } from "../../src/world/scripted.js";
import { casesUsing, loadCase, type LoadedCase } from "./loaded.js";
import type { Mutant } from "./mutants.js";
import { firstFatal, type Fate } from "./results.js";
import { withMutant } from "./swap.js";

export interface Trial extends LoadedCase {
  /** How many steps it takes with the rules as they are. */
  readonly steps: number;
}

/**
 * The cases that use any of these pages, cheapest first. Throws unless they all pass. `allowed`
 * lists only some of the right outputs, so a case that has it is left to `check`.
 */
export function loadTrials(pages: readonly string[]): Trial[] {
  return casesUsing(pages)
    .filter(({ expected }) => expected.allowed === undefined)
    .map(measure)
    .sort((a, b) => a.steps - b.steps);
}

/** Moves the trial that kills to the front, as it is likely to kill the rule's next mutant too. */
export function fateOf(mutant: Mutant, trials: Trial[]): Fate {
  for (const [i, trial] of trials.entries()) {
    const fate = withMutant(mutant, trial.programs, () => fateIn(trial, stepLimit(trial.steps)));
    if (fate === "survived") continue;
    trials.unshift(...trials.splice(i, 1));
    return fate;
  }
  return "survived";
}

/** For a mutant that only a program loaded after it can meet. */
export function fateOnReloading(trials: readonly Trial[]): Fate {
  return firstFatal(trials, (trial) => {
    const run = (given: Run) => loadCase(trial).run(given);
    return fateIn({ ...trial, run }, stepLimit(trial.steps));
  });
}

function measure(loaded: LoadedCase): Trial {
  let steps = 0;
  const counting = (run: Run) => loaded.run({ ...run, step: () => void steps++ });
  // The second run shows that no mutant can die of the limits alone, or of an earlier run's state.
  const runs = [fateIn({ ...loaded, run: counting }, Infinity), fateIn(loaded, stepLimit(steps))];
  const fault = runs.find((fate) => fate !== "survived");
  if (fault) throw new Error(`with no mutant, ${loaded.name} ${fault}`);
  return { ...loaded, steps };
}

function stepLimit(unmutatedSteps: number): number {
  return 2 * unmutatedSteps + 100;
}

function fateIn(loaded: LoadedCase, steps: number): Fate {
  let evaluation: Evaluation;
  try {
    evaluation = evaluateCase(loaded, steps);
  } catch {
    return "broke an invariant of the interpreter";
  }
  const { failure } = evaluation;
  if (passes(loaded, evaluation)) return "survived";
  if (failure instanceof LimitReached) return "ran into a limit";
  const isRefused = failure instanceof Invalid || failure instanceof Unsupported;
  return isRefused ? "refused" : "gave a wrong output or exit";
}

function evaluateCase(loaded: LoadedCase, steps: number): Evaluation {
  const { args = [] } = loaded.expected;
  const world = new ScriptedWorld({
    ...inputsOf(loaded.expected),
    args: [loaded.source.name, ...args],
  });
  const outcome = runOnce(loaded, world, { limits: { steps, facts: 20_000, ticks: 1_000 } });
  return evaluationOf(outcome, world);
}

/** `judge` searches other schedules if stdout differs. That is slow, so only a new order gets it. */
function passes(given: Case, { exit, stdout, stderr, written }: Evaluation): boolean {
  const bagOf = (text: string) => linesOf(text).sort().join("\n");
  if (bagOf(given.expected.stdout ?? stdout) !== bagOf(stdout)) return false;
  // `judge` leaves a wrong file undecided if an order is open, but the cases hold `eval` to theirs.
  const files = Object.entries(given.expected.written ?? {});
  if (!files.every(([path, data]) => isDeepStrictEqual(written?.[path], data))) return false;
  return judge(given, { kind: "exited", exit, stdout, stderr, written }).status !== "failed";
}
