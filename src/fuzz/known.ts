/**
 * Tells a finding that is one of spec/deviations.md from a new one. It must have both the
 * deviation's shape and its symptom, and nothing else may be wrong.
 */
import { Failure } from "../base/errors.js";
import { evaluate } from "../oracle/evaluate.js";
import { caseOf, linesOf, type Case } from "../suite/case.js";
import { compileErrorsIn } from "../suite/compile-errors.js";
import type { Finished, Trial } from "../suite/implementation.js";
import { judge, judgeAsStated } from "../suite/judge.js";
import { entryOf } from "./flow/catalogue.js";
import { circuitOf, type Circuit } from "./flow/circuit.js";
import { settingOf } from "./flow/features.js";
import { suspectsOf, writtenAt, type Suspect } from "./flow/hazards.js";
import { accumulatorsClash, imitations } from "./flow/imitations.js";
import { render } from "./flow/render.js";
import { descendantsOf } from "./flow/shape.js";
import type { FlowSketch, Step } from "./flow/sketch.js";
import { hangs, hasOnlyExtra, type Theory } from "./flow/symptoms.js";
import { generatedLimits } from "./generator.js";

/** The id of the deviation that explains a failed trial of this sketch. It runs no engine. */
export function knownDeviation(
  sketch: FlowSketch,
  { case: given, observed }: Pick<Trial, "case" | "observed">,
): string | undefined {
  if (observed.kind === "skipped" || observed.kind === "answered") return undefined;
  const circuit = circuitOf(sketch);
  if (observed.kind === "refused") return behindErrors(observed.stderr, sketch, circuit);
  const explains = (suspect: Suspect) =>
    explainsRun({ ...suspect, sketch, circuit }, given, observed);
  return suspectsOf(sketch, circuit).find(explains)?.deviation.id;
}

/** What rustc says of the operators below one whose items have lost their type. */
const lostType = /^error\[E0(277|282|283)\]/;

/** Each of the errors must be a known one, or follow from one. */
function behindErrors(stderr: string, sketch: FlowSketch, circuit: Circuit) {
  const suspects = suspectsOf(sketch, circuit);
  const isAt = (error: string, nodes: readonly number[]) =>
    nodes.some((node) => marks(error, writtenAt(node, sketch, circuit).name));
  const causes: Suspect[] = [];
  for (const error of compileErrorsIn(stderr)) {
    const cause = suspects.find(({ deviation: { symptom }, nodes }) => {
      return symptom?.error && new RegExp(symptom.error).test(error) && isAt(error, nodes);
    });
    const spoiled = causes.flatMap(({ nodes }) => [...descendantsOf(circuit.graph, nodes)]);
    if (cause) causes.push(cause);
    else if (!lostType.test(error) || !isAt(error, spoiled)) return undefined;
  }
  return causes.at(0)?.deviation.id;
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

function explainsRun(theory: Theory, given: Case, observed: Finished): boolean {
  const { deviation, nodes, sketch, circuit } = theory;
  const { imitation, endless } = deviation.symptom ?? {};
  if (observed.kind === "stopped") {
    if (observed.cause === "signal" || endless === undefined) return false;
    // The program may have been stopped in the middle of a line.
    const lines = linesOf(observed.stdout.slice(0, observed.stdout.lastIndexOf("\n") + 1));
    return hangs[endless](theory, given, lines);
  }
  if (observed.exit === given.expected.exit && hasOnlyExtra(theory, given, observed.stdout)) {
    return true;
  }
  let tried = 0;
  for (const rewritten of imitation ? imitations[imitation](sketch, circuit, nodes) : []) {
    if (isRunOf(rewritten, given, observed)) return true;
    if (++tried === mostImitations) break;
  }
  return false;
}

/** A failure that none of the first so many rewritings explains is new. */
const mostImitations = 64;

function isRunOf(sketch: FlowSketch, given: Case, observed: Finished): boolean {
  const { dialect } = given;
  try {
    const source = { ...given.source, text: render(sketch) };
    const run = evaluate(source, { dialect, limits: generatedLimits });
    const imitation = { name: given.name, dialect, source, expected: caseOf(run) };
    // The output must fit the lanes of this one run, and the oracle must not refuse its order.
    return (
      observed.kind === "exited" &&
      judgeAsStated(imitation, observed).status === "passed" &&
      judge(imitation, observed).status !== "failed"
    );
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}

/** An imitation replays a few items in one flow, and must give one answer. */
function canBeImitated(sketch: FlowSketch): boolean {
  const isHarmless = (setting: string) => / items$|^dropped sender$/.test(setting);
  const isPlain = (step: Step) => !entryOf(sketch, step).standIn;
  return !sketch.isOpen && settingOf(sketch).every(isHarmless) && sketch.steps.every(isPlain);
}

/** Whether a known bug may spoil this flow in a way that `knownDeviation` would not recognise. */
export function mayGoUnrecognised(sketch: FlowSketch): boolean {
  const circuit = circuitOf(sketch);
  const spoiling = suspectsOf(sketch, circuit).filter(
    ({ deviation: { symptom } }) => symptom?.imitation ?? symptom?.extra ?? symptom?.endless,
  );
  if (spoiling.length > 0 && !canBeImitated(sketch)) return true;
  // Each is imitated alone, so neither of two would explain the result.
  if (spoiling.length > 1) return true;
  // An imitation replays items tick by tick, and knows nothing of a loop's clock.
  const isInLoop = (node: number) => circuit.parts[node].scope.length > 0;
  if (spoiling.some(({ nodes }) => nodes.some(isInLoop))) return true;
  return spoiling.some(
    ({ deviation, nodes }) =>
      deviation.symptom?.imitation === "one-accumulator" && accumulatorsClash(circuit, nodes),
  );
}
