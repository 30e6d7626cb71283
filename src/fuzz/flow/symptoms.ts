/** Judges the output of a bug that no imitation can give in full: extra lines, and hangs. */
import { Failure } from "../../base/errors.js";
import { evaluate } from "../../oracle/evaluate.js";
import { linesOf, type Case } from "../../suite/case.js";
import { generatedLimits } from "../generator.js";
import type { Circuit } from "./circuit.js";
import type { Suspect } from "./hazards.js";
import { agreesWithout, expectedLines, laneOf, surplus, tickOf } from "./lines.js";
import { render } from "./render.js";
import { bounds } from "./reruns.js";
import { outletOf, timelineOf } from "./rewiring.js";
import type { FlowSketch, Round } from "./sketch.js";

/** That a known bug is what spoiled a flow. */
export interface Theory extends Suspect {
  readonly sketch: FlowSketch;
  readonly circuit: Circuit;
}

/** Whether no line is missing, and each of the others is one that the bug can add. */
export function hasOnlyExtra(theory: Theory, given: Case, stdout: string): boolean {
  const [expected, observed] = [expectedLines(given), linesOf(stdout)];
  const extra = surplus(observed, expected);
  if (extra.length === 0 || surplus(expected, observed).length > 0) return false;
  const addable = addableLines(theory, expected);
  const lanes = new Set(Array.from(addable, laneOf));
  return (
    extra.every((line) => addable.has(line)) &&
    agreesWithout((line) => lanes.has(laneOf(line)), given, stdout)
  );
}

function addableLines({ deviation, sketch, circuit, nodes }: Theory, expected: readonly string[]) {
  const bound = deviation.symptom?.extra;
  const most = bound === undefined ? [] : printedBy(bounds[bound](sketch, circuit, nodes));
  return new Set(surplus(most ?? [], expected).filter(laneOf));
}

/** `lines` are those that the program had printed when it was stopped. */
type Hang = (theory: Theory, given: Case, lines: readonly string[]) => boolean;

/** The hangs that a deviation's `symptom.endless` can name. */
export const hangs: Readonly<Record<string, Hang>> = {
  "within-a-tick": withinATick,
  "tick-after-tick": tickAfterTick,
};

/** It is stuck in a tick in which the operator emits. Up to there, it prints only extra lines. */
function withinATick(theory: Theory, given: Case, lines: readonly string[]): boolean {
  const { sketch, circuit, nodes } = theory;
  const expected = expectedLines(given);
  const outputs = nodes.map((id) => timelineOf(sketch, outletOf(circuit.parts[id].step)));
  const last = lastTickOf(lines);
  const stuck = outputs[0].findIndex(
    (_, tick) => tick >= last && outputs.some((output) => output[tick].length > 0),
  );
  if (stuck < 0 || surplus(expected, lines).some((line) => tickOf(line) < stuck)) return false;
  const addable = addableLines(theory, expected);
  // Below an operator that counts, such as `enumerate`, each pass gives lines that are new.
  const counting = new Set([...addable].filter((line) => !expected.includes(line)).map(laneOf));
  return surplus(lines, expected).every(
    (line) => addable.has(line) || (tickOf(line) === stuck && counting.has(laneOf(line))),
  );
}

/** Of an endless run, only the ticks up to this many after the last round are compared. */
const ticksCompared = 20;

/** One `run_available` runs ticks for ever, and each of them prints what it should. */
function tickAfterTick({ sketch }: Theory, _: Case, lines: readonly string[]): boolean {
  const idle = Array<Round>(ticksCompared).fill({ sends: [], call: "run_tick" });
  return sketch.rounds.some(({ sends, call }, index) => {
    if (call !== "run_available") return false;
    const rounds = [...sketch.rounds.slice(0, index), { ...idle[0], sends }, ...idle];
    const expected = printedBy({ ...sketch, rounds });
    if (!expected) return false;
    const horizon = Math.max(lastTickOf(expected), index + ticksCompared);
    const compared = lines.filter((line) => !(tickOf(line) > horizon));
    // A program that goes on printing can be stopped within any tick. One that falls silent cannot.
    const isSilent = lastTickOf(expected) < index + ticksCompared - 1;
    const whole = isSilent ? Infinity : Math.max(lastTickOf(lines), index + 1);
    return (
      surplus(compared, expected).length === 0 &&
      surplus(expected, compared).every((line) => tickOf(line) >= whole)
    );
  });
}

function lastTickOf(lines: readonly string[]): number {
  return tickOf(lines.findLast(laneOf) ?? "") || 0;
}

function printedBy(sketch: FlowSketch): string[] | undefined {
  try {
    const source = { name: "flow.rs", text: render(sketch) };
    const run = evaluate(source, { dialect: sketch.dialect, limits: generatedLimits });
    return run.failure ? undefined : linesOf(run.stdout);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
