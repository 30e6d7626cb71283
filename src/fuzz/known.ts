/**
 * Tells a finding that is one of spec/deviations.md from a new one. It must have both the
 * deviation's shape and its symptom, and nothing else may be wrong.
 */
import { linesOf, type Case } from "../suite/case.js";
import type { Finished, Trial } from "../suite/implementation.js";
import { circuitOf, prints, type Circuit } from "./flow/circuit.js";
import { suspectsOf, type Suspect } from "./flow/hazards.js";
import { discrepanciesIn, type Discrepancy } from "./flow/lines.js";
import { letterOf } from "./flow/pipelines.js";
import { descendantsOf } from "./flow/shape.js";
import type { FlowSketch, Outlet, Step } from "./flow/sketch.js";
import { trial } from "./flow/trial.js";

/** The error that rustc gives, at the operator's name. */
const compileErrors = new Map([
  ["untyped-handoff", /^error\[E0282\]/],
  ["lattices-share-state", /^error\[E0(282|277|308)\]/],
  ["mutable-fold-keyed", /^error\[E0277\].*PersistenceKeyed.*(Stream|Pull)/],
  ["partition-without-sink", /^error\[E0283\][^]*`Meta`/],
  ["pushed-identity", /^error: expected one of .*found keyword `let`/],
  ["pushed-multiset-delta", /^error\[E0282\]/],
  ["pushed-scan", /^error\[E0061\]/],
  ["state-before-junction", /^error\[E0271\].*CanEnd == Yes/],
]);

/** What is wrong below the operators of one deviation. */
interface Evidence {
  /** Earliest first, and never empty. */
  readonly wrong: readonly Discrepancy[];
  readonly pages: readonly string[];
  /** Whether one of the operators gets no item on this input in a tick, or none on any input. */
  isIdle(tick: number, input?: number): boolean;
}

const only = (kind: Discrepancy["kind"], { wrong }: Evidence) =>
  wrong.every((it) => it.kind === kind);
const startsWithExtra = ({ wrong }: Evidence) =>
  wrong.some(({ kind, tick }) => kind === "extra" && tick === wrong[0].tick);
const missingWhenIdle = (it: Evidence) =>
  only("missing", it) && it.wrong.every(({ tick }) => tick > 0 && it.isIdle(tick));

const wrongOutputs = new Map<string, (evidence: Evidence) => boolean>([
  ["static-positive-idle", missingWhenIdle],
  ["static-sort-idle", missingWhenIdle],
  [
    "multiset-delta-skips-idle",
    (it) => only("missing", it) && it.wrong.every(({ tick }) => tick > 1 && it.isIdle(tick - 1)),
  ],
  ["lattice-join-stops", (it) => only("missing", it)],
  ["fold-feeds-cycle", (it) => only("extra", it)],
  ["persist-replays-again", (it) => only("extra", it)],
  // A batch that is released early lacks the items that should have been in it.
  [
    "lattice-emits-early",
    (it) => only("extra", it) || (it.pages.includes("_lattice_fold_batch") && startsWithExtra(it)),
  ],
  [
    "cross-singleton-leaves-input",
    (it) => only("extra", it) && it.wrong.every(({ tick }) => tick > 0 && it.isIdle(tick - 1, 1)),
  ],
  // Late items take the places of the tick's own.
  ["chain-first-n-leaves-input", (it) => it.wrong[0].tick > 0 && startsWithExtra(it)],
  // Each operator may emit what the other holds, or lose its own when the other is reset.
  ["lattices-share-state", () => true],
]);

/** These print without end. */
const endless = ["fold-feeds-cycle", "static-fold-never-rests"];

/** The id of the deviation that explains a failed trial of this sketch. It runs no engine. */
export function knownDeviation(
  sketch: FlowSketch,
  { case: given, observed }: Pick<Trial, "case" | "observed">,
): string | undefined {
  if (observed.kind === "skipped") return undefined;
  const circuit = circuitOf(sketch);
  const suspects = suspectsOf(sketch, circuit.graph);
  if (observed.kind === "refused") return behindErrors(observed.stderr, suspects, circuit);
  return suspects.find(({ id }) => {
    const nodes = suspects.filter((it) => it.id === id).map(({ node }) => node);
    return explainsRun({ id, nodes, sketch, circuit }, given, observed);
  })?.id;
}

/** Each of the errors must be a known one. */
function behindErrors(stderr: string, suspects: readonly Suspect[], { graph }: Circuit) {
  const errors = stderr.split(/^(?=error)/m).filter((it) => /^error(?!: aborting)/.test(it));
  const causes = errors.map((error) =>
    suspects.find(
      ({ id, node }) =>
        compileErrors.get(id)?.test(error) && marks(error, graph.nodes[node].operator.name),
    ),
  );
  return causes.every(Boolean) ? causes.at(0)?.id : undefined;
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

interface Theory {
  readonly id: string;
  readonly nodes: readonly number[];
  readonly sketch: FlowSketch;
  readonly circuit: Circuit;
}

function explainsRun(theory: Theory, given: Case, observed: Finished): boolean {
  const { id, nodes, sketch, circuit } = theory;
  if (observed.kind === "stopped") return observed.cause !== "signal" && endless.includes(id);
  if (observed.exit !== given.expected.exit) return false;
  const below = [...descendantsOf(circuit.graph, nodes)].filter((it) => prints(circuit.parts[it]));
  const letters = new Set(below.map((node) => letterOf(circuit, node)));
  const wrong = discrepanciesIn(letters, given, observed.stdout);
  const parts = nodes.map((node) => circuit.parts[node]);
  const isIdle = (tick: number, input?: number) =>
    parts.some(({ step: { inputs } }) =>
      isSilent(sketch, input === undefined ? inputs : [inputs[input]], tick),
    );
  const evidence = { wrong, isIdle, pages: parts.map(({ call }) => call.page) };
  return wrong.length > 0 && (wrongOutputs.get(id)?.(evidence) ?? false);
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
