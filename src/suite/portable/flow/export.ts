/** The portable cases of a Rust program: one for each flow that it runs. */
import { Failure, Unsupported } from "../../../base/errors.js";
import type { Limits } from "../../../base/limits.js";
import { runOnce } from "../../../oracle/evaluate.js";
import type { Program } from "../../../oracle/load.js";
import type { Run } from "../../../world/run.js";
import type { World } from "../../../world/world.js";
import { portableVersion, type PortableFlow } from "../form.js";
import { judgePortable } from "../judge.js";
import { Recording } from "../rust/recording.js";
import { featuresOfFlow, graphOf } from "./graph.js";
import { expectedOfFlow } from "./run.js";

export function flowsOf(program: Program, world: World, name: string, limits?: Partial<Limits>) {
  const recordings: Recording[] = [];
  const tapFlow: Run["tapFlow"] = (typed, frame, bindings) => {
    const recording = new Recording(typed, frame);
    recordings.push(recording);
    return recording.watching(bindings);
  };
  function run(run: Run): void {
    program.run(Object.assign(run, { tapFlow }));
  }
  const { failure } = runOnce({ run }, world, { limits });
  if (failure?.exit === 101) {
    throw new Unsupported("a program that panics has no portable form", failure.span);
  }
  if (failure) throw failure;
  const ran = recordings.filter(({ ticks }) => ticks.inputs.length > 0);
  if (ran.length === 0) throw new Unsupported("the program runs no flow");
  return ran.map((it, i) => caseOf(it, ran.length > 1 ? `${name}.${i + 1}` : name, limits));
}

/** The answer comes from the portable flow itself, and the Rust program's run must agree with it. */
function caseOf(recording: Recording, name: string, limits?: Partial<Limits>): PortableFlow {
  const { nodes: written, dialect } = recording.typed.graph;
  const { inputs: ticks, outputs } = recording.ticks;
  const flow = { dialect: dialect.name, nodes: recording.nodes(), ticks };
  const graph = graphOf(flow, (position) => written[recording.order[position]].span);
  const portable: PortableFlow = {
    portable: portableVersion,
    kind: "flow",
    name,
    dialect: dialect.name,
    features: featuresOfFlow(flow, graph),
    nodes: flow.nodes,
    ticks,
    expected: unlessFaulty(() => expectedOfFlow(flow, graph, limits)),
  };
  const { status, details = [] } = judgePortable(portable, { ticks: outputs });
  if (status === "passed") return portable;
  throw new Unsupported("the flow's portable form would give other items", written[0].span, [
    `note: ${details[0]}`,
    "note: it has no cast that changes a number, and no hand-written `Ord`, `Eq` or `Clone`",
  ]);
}

/** The Rust program is valid and did not panic, so such a fault is one of its portable form. */
function unlessFaulty<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Failure) || ![65, 101].includes(error.exit)) throw error;
    const message = "the flow's portable form would fail, at least in some order";
    throw new Unsupported(message, error.span, [`note: ${error.message}`]);
  }
}
