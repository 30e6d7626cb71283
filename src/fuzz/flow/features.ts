import type { FlowGraph } from "../../flow/graph/graph.js";
import { holding } from "../../oracle/features/vocabulary.js";
import { entryOf } from "./catalogue.js";
import { circuitOf, type Circuit } from "./circuit.js";
import { hazardsOf } from "./hazards.js";
import { isLattice } from "./promised.js";
import { ancestorsOf, nodesOnCycles, reach } from "./shape.js";
import { bulkOf, type FlowSketch, type Item } from "./sketch.js";

/** Each list is sorted, and has no repeats. */
export interface FlowFeatures {
  /** By the names of their pages in spec/operators. */
  readonly operators: readonly string[];
  /** Adjacent operators, as in "join -> map". */
  readonly pairs: readonly string[];
  /** Such as "idle tick", "join::<'tick, 'static>" and "sort after tee". */
  readonly features: readonly string[];
  /** The engine's known bugs that the program could meet. */
  readonly hazards: readonly string[];
}

export function featuresOf(sketch: FlowSketch): FlowFeatures {
  const circuit = circuitOf(sketch);
  const { graph } = circuit;
  const pages = graph.nodes.map(({ operator }) => operator.page);
  return {
    operators: listed([...pages, ...pagesApart(sketch)]),
    pairs: listed(graph.edges.map(({ from, to }) => `${pages[from.node]} -> ${pages[to.node]}`)),
    features: listed([
      ...traitsOf(sketch, graph),
      ...settingOf(sketch),
      ...sketch.rounds.map(({ call }) => call),
      ...persistenceOf(circuit),
      ...sidesOfTees(graph),
    ]),
    hazards: listed(hazardsOf(sketch, circuit)),
  };
}

/** The sources that run in flows of their own, and so are not in the circuit. */
export function pagesApart(sketch: FlowSketch): string[] {
  const entries = sketch.steps.map((step) => entryOf(sketch, step));
  return entries.filter(({ gathers }) => gathers).map(({ page }) => page);
}

function listed(names: readonly string[]): string[] {
  return [...new Set(names)].sort();
}

function traitsOf({ steps, rounds }: FlowSketch, graph: FlowGraph): string[] {
  const { nodes, inputs } = graph;
  const sends = rounds.flatMap((round) => round.sends);
  const repeats = ({ items }: { items: readonly Item[] }) =>
    new Set(items.map(String)).size < items.length;
  const feedsItself = (id: number) => ancestorsOf(graph, inputs[id][0].from.node).has(id);
  const traits = {
    "idle tick": rounds.slice(1).some((round) => round.sends.length === 0),
    "repeated items": [...steps, ...sends].some(repeats),
    "cycle within a tick": nodesOnCycles(graph).length > 0,
    "cycle across ticks": nodes.some(
      ({ operator }, id) => operator.facts.delays && feedsItself(id),
    ),
    negation: nodes.some(({ operator }) => "neg" in operator.inputs.items),
    lattice: nodes.some(isLattice),
    reference: nodes.some(({ references }) => references.length > 0),
    "mutable reference": nodes.some(({ references }) => references.some(({ isMut }) => isMut)),
    "access groups": new Set(steps.flatMap(({ group }) => group ?? [])).size > 1,
    loop: steps.some(({ scope = [] }) => scope.length > 0),
    "nested loop": steps.some(({ scope = [] }) => scope.length > 1),
  };
  return holding(traits);
}

/** What the program has around its operators, beyond one flow of small batches of numbers. */
export function settingOf(sketch: FlowSketch): string[] {
  const { steps, types = {} } = sketch;
  return [
    ...[types.key, types.value].flatMap((type) => (type ? `${type} items` : [])),
    ...steps.flatMap(({ channel }) => (channel ? `${channel} channel` : [])),
    ...holding({
      async: sketch.isAsync,
      "large batch": bulkOf(sketch) > 0,
      "dropped sender": steps.some(({ closes }) => closes),
      "second flow": new Set(steps.map((step) => !step.isInSecondFlow)).size > 1,
      panic: steps.some((step) => entryOf(sketch, step).panics),
    }),
  ];
}

function persistenceOf({ parts }: Circuit): string[] {
  return parts
    .filter(({ lifetimes }) => lifetimes.length > 0)
    .map(({ call, lifetimes }) => `${call.page}::<${lifetimes.map((it) => `'${it}`).join(", ")}>`);
}

/** An engine pulls items through what is before a `tee`, and pushes them through what is after. */
function sidesOfTees({ nodes, inputs, outputs }: FlowGraph): string[] {
  const pageOf = (id: number) => nodes[id].operator.page;
  const tees = [...nodes.keys()].filter((id) => pageOf(id) === "tee" && outputs[id].length > 1);
  const sources = (id: number) => inputs[id].map(({ from }) => from.node);
  const targets = (id: number) => outputs[id].map(({ to }) => to.node);
  const along = (next: (id: number) => number[], isOnLine: (id: number) => boolean) => [
    ...reach(tees.flatMap(next), (id) => (isOnLine(id) ? next(id) : [])),
  ];
  return [
    ...along(sources, (id) => outputs[id].length === 1).map((id) => `${pageOf(id)} before tee`),
    ...along(targets, (id) => inputs[id].length === 1).map((id) => `${pageOf(id)} after tee`),
  ];
}
