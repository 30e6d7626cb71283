/** Finds in a flow the shapes that spec/dialects.toml gives for the engines' known bugs. */
import type { FlowGraph } from "../../flow/graph/graph.js";
import { conditionsOf, type Operator } from "../../flow/operators.js";
import { deviations, deviationsOf, type Deviation, type Shape } from "../deviations.js";
import { entryOf } from "./catalogue.js";
import type { Circuit } from "./circuit.js";
import { nestingPlaces } from "./nesting.js";
import {
  ancestorsOf,
  cutShort,
  descendantsOf,
  nodesOnCycles,
  pieceOf,
  pulledBy,
  pushedBy,
} from "./shape.js";
import type { FlowSketch } from "./sketch.js";

const afterForks = (graph: FlowGraph) => pushedBy(graph, graph.outputs.filter(areSeveral).flat());
const beforeJunctions = (graph: FlowGraph) =>
  pulledBy(graph, graph.inputs.filter(areSeveral).flat());
const areSeveral = (edges: readonly unknown[]) => edges.length > 1;

/** What each operator of this page pushes to. */
const after = (page: string) => (graph: FlowGraph) =>
  pushedBy(graph, graph.outputs.filter((_, id) => graph.nodes[id].operator.page === page).flat());

function pushingToNoSink(graph: FlowGraph): number[] {
  const isSink = (id: number) => graph.nodes[id].operator.page === "for_each";
  return [...graph.nodes.keys()].filter((id) => !pushedBy(graph, graph.outputs[id]).some(isSink));
}

function behindHandoffs(graph: FlowGraph): number[] {
  const pulled = (id: number) => pulledBy(graph, graph.inputs[id]);
  return [...graph.nodes.keys()].filter(
    (id) => ancestorsOf(graph, id).size > pulled(id).length + 1,
  );
}

function belowForksOrDelays(graph: FlowGraph): number[] {
  const endsSubgraph = (id: number) =>
    areSeveral(graph.outputs[id]) || graph.nodes[id].operator.facts.delays;
  return [...graph.nodes.keys()].filter((id) => [...ancestorsOf(graph, id)].some(endsSubgraph));
}

function belowLoopEntries(graph: FlowGraph): number[] {
  const entries = [...graph.nodes.keys()].filter((id) => graph.nodes[id].operator.facts.enters);
  return [...descendantsOf(graph, entries)];
}

function belowCycles(graph: FlowGraph): number[] {
  return [...descendantsOf(graph, nodesOnCycles(graph))];
}

/** What a cycle within a tick both feeds and is fed by, in this tick or a later one. */
function besideCycles(graph: FlowGraph): number[] {
  return nodesOnCycles(graph).flatMap((id) =>
    [...descendantsOf(graph, [id])].filter((it) => ancestorsOf(graph, id).has(it)),
  );
}

function cuttingSourcesShort(graph: FlowGraph): number[] {
  const isSource = (id: number) => graph.nodes[id].operator.page.startsWith("source_");
  return [...graph.nodes.keys()].filter((id) => cutShort(graph, graph.inputs[id]).some(isSource));
}

function repeatedOperators({ nodes }: FlowGraph): number[] {
  const pages = nodes.map(({ operator }) => operator.page);
  return [...pages.keys()].filter((id) => pages.indexOf(pages[id]) < pages.lastIndexOf(pages[id]));
}

function feedingCycles(graph: FlowGraph): number[] {
  const edges = nodesOnCycles(graph).flatMap((id) => graph.inputs[id]);
  return pulledBy(graph, edges);
}

/** Each `null` from which a `[neg]` port pulls, and the operator that has the port. */
function nullsAsNegatives(graph: FlowGraph): number[] {
  const isNull = (id: number) => graph.nodes[id].operator.page === "null";
  return graph.edges
    .filter(({ to }) => to.role === "neg")
    .flatMap(({ from, to }) => {
      const nulls = [from.node, ...pulledBy(graph, graph.inputs[from.node])].filter(isNull);
      return nulls.length > 0 ? [...nulls, to.node] : [];
    });
}

function underRunAvailable({ nodes }: FlowGraph, { rounds }: FlowSketch): number[] {
  return rounds.some(({ call }) => call === "run_available") ? [...nodes.keys()] : [];
}

/** The operators that may be pending in the middle of a tick. */
function waiting({ nodes }: FlowGraph, { isAsync }: FlowSketch): number[] {
  const waits = (id: number) => /_blocking|^dest_file/.test(nodes[id].operator.page);
  return isAsync ? [...nodes.keys()].filter(waits) : [];
}

function besideWaiting(graph: FlowGraph, sketch: FlowSketch): number[] {
  return waiting(graph, sketch).flatMap((id) => [...pieceOf(graph, id)]);
}

function pushingToWaiting(graph: FlowGraph, sketch: FlowSketch): number[] {
  const waiters = waiting(graph, sketch);
  return afterForks(graph).filter((id) =>
    pushedBy(graph, graph.outputs[id]).some((it) => waiters.includes(it)),
  );
}

/** Each operator that is read by `#name` and also passes its items on, and all that is above it. */
function aboveReadAndPiped(graph: FlowGraph): number[] {
  const piped = [...graph.referenced].filter((id) => graph.outputs[id].length > 0);
  return piped.flatMap((id) => [...ancestorsOf(graph, id)]);
}

const graphPlaces = {
  "above-read-and-piped": aboveReadAndPiped,
  "after-async-scan": after("scan_async_blocking"),
  "after-demux": after("demux_enum"),
  "after-fork": afterForks,
  "after-null": after("null"),
  "before-junction": beforeJunctions,
  "behind-handoff": behindHandoffs,
  "below-cycle": belowCycles,
  "below-fork-or-delay": belowForksOrDelays,
  "below-loop-entry": belowLoopEntries,
  "beside-cycle": besideCycles,
  "beside-waiting": besideWaiting,
  "cutting-source-short": cuttingSourcesShort,
  "feeding-cycle": feedingCycles,
  "null-as-negative": nullsAsNegatives,
  "on-cycle": nodesOnCycles,
  "pushing-to-no-sink": pushingToNoSink,
  "pushing-to-waiting": pushingToWaiting,
  repeated: repeatedOperators,
  "under-run-available": underRunAvailable,
};

type Place = (circuit: Circuit, sketch: FlowSketch) => readonly number[];

/** The places that a deviation's shape can name. Each gives the nodes that stand there. */
export const places: Readonly<Record<string, Place>> = {
  ...Object.fromEntries(
    Object.entries(graphPlaces).map(([name, find]): [string, Place] => [
      name,
      ({ graph }, sketch) => find(graph, sketch),
    ]),
  ),
  ...nestingPlaces,
};

/** A known bug that a program may meet, and the nodes at which it may show. */
export interface Suspect {
  readonly deviation: Deviation;
  readonly nodes: readonly number[];
}

/** Errs on the side of naming a bug that the program will not meet. */
export function suspectsOf(sketch: FlowSketch, circuit: Circuit): Suspect[] {
  return deviationsOf(sketch.dialect).flatMap((deviation) => {
    const nodes = deviation.shapes?.flatMap((shape) => nodesWith(shape, sketch, circuit)) ?? [];
    return nodes.length > 0 ? [{ deviation, nodes }] : [];
  });
}

function nodesWith({ operators, when, place }: Shape, sketch: FlowSketch, circuit: Circuit) {
  const { graph } = circuit;
  const fits = ({ page, persistence }: Written) =>
    operators.includes(page) && (when === undefined || conditionsOf(persistence).includes(when));
  const nodes = [...graph.nodes.keys()].filter((node) => fits(writtenAt(node, sketch, circuit)));
  if (nodes.length === 0 || place === undefined) return nodes;
  const placed = places[place](circuit, sketch);
  return nodes.filter((node) => placed.includes(node));
}

type Written = Pick<Operator, "name" | "page" | "persistence">;

/** A source that runs in a flow of its own has a `source_iter` in its place in the circuit. */
export function writtenAt(node: number, sketch: FlowSketch, { graph, parts }: Circuit): Written {
  const { operator } = graph.nodes[node];
  const { gathers, page } = entryOf(sketch, parts[node].step);
  return gathers && operator.page === "source_iter" ? { ...operator, name: page, page } : operator;
}

export function hazardsOf(sketch: FlowSketch, circuit: Circuit): string[] {
  return suspectsOf(sketch, circuit).map(({ deviation }) => deviation.id);
}

/** Whether no symptom tells the bug from a new one, so that the fuzzer must keep clear of it. */
export function isUntold(id: string): boolean {
  return deviations.some((deviation) => deviation.id === id && !deviation.symptom);
}

export function isCostly(id: string): boolean {
  return deviations.some((deviation) => deviation.id === id && deviation.costly);
}
