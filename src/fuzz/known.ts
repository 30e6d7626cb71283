/**
 * Tells a finding that is one of spec/deviations.md from a new one. It must have both the
 * deviation's shape and its symptom, and nothing else may be wrong.
 */
import { linesOf, type Case } from "../suite/case.js";
import type { Finished, Trial } from "../suite/implementation.js";
import { circuitOf, prints, type Circuit } from "./flow/circuit.js";
import { suspectsOf, type Suspect } from "./flow/hazards.js";
import { discrepanciesIn } from "./flow/lines.js";
import { letterOf } from "./flow/pipelines.js";
import { descendantsOf } from "./flow/shape.js";
import type { FlowSketch, Outlet, Step } from "./flow/sketch.js";
import { wrongOutputs } from "./flow/symptoms.js";
import { trial } from "./flow/trial.js";

/** The id of the deviation that explains a failed trial of this sketch. It runs no engine. */
export function knownDeviation(
  sketch: FlowSketch,
  { case: given, observed }: Pick<Trial, "case" | "observed">,
): string | undefined {
  if (observed.kind === "skipped") return undefined;
  const circuit = circuitOf(sketch);
  const suspects = suspectsOf(sketch, circuit.graph);
  if (observed.kind === "refused") return behindErrors(observed.stderr, suspects, circuit);
  const explains = (suspect: Suspect) =>
    explainsRun({ ...suspect, sketch, circuit }, given, observed);
  return suspects.find(explains)?.deviation.id;
}

/** Each of the errors must be a known one. */
function behindErrors(stderr: string, suspects: readonly Suspect[], { graph }: Circuit) {
  const errors = stderr.split(/^(?=error)/m).filter((it) => /^error(?!: aborting)/.test(it));
  const causes = errors.map((error) =>
    suspects.find(({ deviation: { symptom }, nodes }) => {
      if (symptom?.error === undefined || !new RegExp(symptom.error).test(error)) return false;
      return nodes.some((node) => marks(error, graph.nodes[node].operator.name));
    }),
  );
  return causes.every(Boolean) ? causes.at(0)?.deviation.id : undefined;
}

/** Whether rustc underlines the name, which it does on the line below it. */
function marks(error: string, name: string): boolean {
  const lines = linesOf(error);
  return lines.some((line, index) =>
    [...line.matchAll(/\^+|-+/g)].some(
      ({ index: start, 0: { length } }) => lines[index - 1]?.slice(start, start + length) === name,
    ),
  );
}

interface Theory extends Suspect {
  readonly sketch: FlowSketch;
  readonly circuit: Circuit;
}

function explainsRun(theory: Theory, given: Case, observed: Finished): boolean {
  const { deviation, nodes, sketch, circuit } = theory;
  const { output, endless = false } = deviation.symptom ?? {};
  if (observed.kind === "stopped") return observed.cause !== "signal" && endless;
  if (output === undefined || observed.exit !== given.expected.exit) return false;
  const below = [...descendantsOf(circuit.graph, nodes)].filter((it) => prints(circuit.parts[it]));
  const letters = new Set(below.map((node) => letterOf(circuit, node)));
  const wrong = discrepanciesIn(letters, given, observed.stdout);
  const parts = nodes.map((node) => circuit.parts[node]);
  const isIdle = (tick: number, input?: number) =>
    parts.some(({ step: { inputs } }) =>
      isSilent(sketch, input === undefined ? inputs : [inputs[input]], tick),
    );
  const evidence = { wrong, isIdle, pages: parts.map(({ call }) => call.page) };
  return wrong.length > 0 && wrongOutputs[output](evidence);
}

/** Listens to the outlets with steps of its own. */
function isSilent(sketch: FlowSketch, outlets: readonly Outlet[], tick: number): boolean {
  const first = Math.max(...sketch.steps.map(({ id }) => id)) + 1;
  const taps = outlets.map((outlet, index): Step => {
    return { id: first + index, recipe: "identity", lifetimes: [], inputs: [outlet], items: [] };
  });
  const tapped = { ...sketch, steps: [...sketch.steps, ...taps] };
  const printed = trial(tapped, circuitOf(tapped), Infinity);
  return printed?.every((line) => line.step < first || line.tick !== tick) ?? false;
}
