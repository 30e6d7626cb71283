/** Refutes an output by rough runs, where there are too many true ones. See spec/order.md. */
import { Misfit, NoBound, RoughRun, type Hearing } from "../flow/rough/run.js";
import { Schedule } from "../world/schedule.js";
import { Frontier } from "./frontier.js";
import type { Mismatch } from "./mismatch.js";
import { isConclusive, type Rerunnable } from "./rerun.js";

export interface RoughFinding {
  readonly result: "refuted" | "fits" | "no bound";
  readonly runs: number;
  /** No true run gets past this line, though one may not get as far. */
  readonly mismatch?: Mismatch;
  /** What there is no bound for. */
  readonly lack?: string;
}

export function roughSearch(
  program: Rerunnable,
  observed: string,
  allowance: { readonly runs: number; readonly deadline: number },
): RoughFinding {
  // The bounds take `==` and `clone` to be the derived ones.
  if (!program.isPlain) return { result: "no bound", runs: 0, lack: "the program's own traits" };
  const frontier = new Frontier(observed);
  const hearing: Hearing = {
    observed,
    miss: (offset, text, speaker) => frontier.note(offset, text, speaker),
    checkTime() {
      if (Date.now() > allowance.deadline) throw new NoBound("time");
    },
  };
  let runs = 0;
  for (let way: Schedule | undefined = new Schedule(); way; way = way.successor()) {
    if (runs >= allowance.runs) return { result: "no bound", runs, lack: "many runs" };
    runs++;
    const run = new RoughRun(hearing, way);
    const isWhole = reachesEnd(program, run);
    const { lack } = run;
    if (lack !== undefined) return { result: "no bound", runs, lack };
    if (isWhole && run.offset === observed.length) return { result: "fits", runs };
    if (isWhole) frontier.note(run.offset, "");
  }
  return { result: "refuted", runs, mismatch: frontier.mismatch };
}

function reachesEnd(program: Rerunnable, run: RoughRun): boolean {
  try {
    const outcome = program.follow(run, (data) => run.write(data), run.hearing.checkTime);
    if (!isConclusive(outcome)) run.giveUp(`${outcome.failure?.message}`);
    return true;
  } catch (error) {
    if (error instanceof NoBound) run.lack ??= error.message;
    else if (!(error instanceof Misfit)) throw error;
    return false;
  }
}
