/** The shapes of program that can meet an engine's known bug. */
import type { FlowGraph } from "../../flow/graph/graph.js";
import type { Operator } from "../../flow/operators.js";
import {
  ancestorsOf,
  cutShort,
  descendantsOf,
  nodesOnCycles,
  pulledBy,
  pushedBy,
} from "./shape.js";
import type { FlowSketch } from "./sketch.js";

interface Hazard {
  /** Of its entry in spec/deviations.md, which may have several shapes. */
  readonly id: string;
  readonly dialects: readonly string[];
  /** It can stop a program from compiling or ending, which slows a whole batch down. */
  readonly isCostly?: boolean;
  /** The nodes to look at, if not all. */
  readonly among?: (graph: FlowGraph, sketch: FlowSketch) => readonly number[];
  readonly matches: (operator: Operator) => boolean;
}

const isStatic = ({ persistence }: Operator) => persistence[0] === "static";

const named = (pattern: RegExp) => (operator: Operator) => pattern.test(operator.page);

const afterForks = (graph: FlowGraph) => pushedBy(graph, graph.outputs.filter(areSeveral).flat());
const beforeJunctions = (graph: FlowGraph) =>
  pulledBy(graph, graph.inputs.filter(areSeveral).flat());
const areSeveral = (edges: readonly unknown[]) => edges.length > 1;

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

function belowCycles(graph: FlowGraph): number[] {
  return [...descendantsOf(graph, nodesOnCycles(graph))];
}

function cuttingSourcesShort(graph: FlowGraph): number[] {
  const isSource = (id: number) => graph.nodes[id].operator.page.startsWith("source_");
  return [...graph.nodes.keys()].filter((id) => cutShort(graph, graph.inputs[id]).some(isSource));
}

function repeatedOperators({ nodes }: FlowGraph): number[] {
  const pages = nodes.map(({ operator }) => operator.page);
  return [...pages.keys()].filter((id) => pages.indexOf(pages[id]) < pages.lastIndexOf(pages[id]));
}

const hazards: readonly Hazard[] = [
  {
    id: "lattices-share-state",
    dialects: ["dfir-0.14", "dfir-0.16"],
    among: repeatedOperators,
    matches: named(/^lattice_(fold|reduce)$/),
  },
  {
    id: "pushed-multiset-delta",
    dialects: ["dfir-0.16"],
    isCostly: true,
    among: afterForks,
    matches: named(/^multiset_delta$/),
  },
  {
    id: "static-positive-idle",
    dialects: ["dfir-0.14"],
    matches: (it) => /^(difference|anti_join)/.test(it.page) && isStatic(it),
  },
  {
    id: "multiset-delta-skips-idle",
    dialects: ["dfir-0.14"],
    matches: named(/^multiset_delta$/),
  },
  {
    id: "fold-feeds-cycle",
    dialects: ["dfir-0.14"],
    isCostly: true,
    among: (graph) =>
      pulledBy(
        graph,
        nodesOnCycles(graph).flatMap((id) => graph.inputs[id]),
      ),
    matches: named(/fold|reduce/),
  },
  {
    id: "lattice-emits-early",
    dialects: ["dfir-0.14"],
    matches: (it) =>
      it.page === "lattice_fold" ||
      (/^(lattice_reduce|_lattice_join)/.test(it.page) && it.persistence.includes("static")),
  },
  {
    id: "lattice-emits-early",
    dialects: ["dfir-0.14"],
    among: belowCycles,
    matches: named(/lattice/),
  },
  {
    id: "lattice-emits-early",
    dialects: ["dfir-0.14"],
    among: behindHandoffs,
    matches: named(/^_lattice_fold_batch$/),
  },
  {
    id: "untyped-handoff",
    dialects: ["dfir-0.14"],
    isCostly: true,
    among: belowForksOrDelays,
    matches: (it) =>
      /^(join_fused_|_lattice_join|multiset_delta)/.test(it.page) ||
      (/^(difference|anti_join)_multiset/.test(it.page) && isStatic(it)),
  },
  {
    id: "pushed-scan",
    dialects: ["dfir-0.14"],
    isCostly: true,
    among: afterForks,
    matches: named(/^scan$/),
  },
  {
    id: "cross-singleton-leaves-input",
    dialects: ["dfir-0.16"],
    among: cuttingSourcesShort,
    matches: named(/^cross_singleton$/),
  },
  {
    id: "chain-first-n-leaves-input",
    dialects: ["dfir-0.16"],
    among: cuttingSourcesShort,
    matches: named(/^chain_first_n$/),
  },
  {
    id: "mutable-fold-keyed",
    dialects: ["dfir-0.16"],
    isCostly: true,
    matches: (it) => it.page === "fold_keyed" && it.persistence[0] === "mutable",
  },
  {
    id: "state-before-junction",
    dialects: ["dfir-0.16"],
    isCostly: true,
    among: beforeJunctions,
    matches: named(/^state|^join_multiset_half/),
  },
  {
    id: "partition-without-sink",
    dialects: ["dfir-0.16"],
    isCostly: true,
    among: pushingToNoSink,
    matches: named(/^partition$/),
  },
  {
    id: "persist-replays-again",
    dialects: ["hydroflow-0.1"],
    among: behindHandoffs,
    matches: named(/^persist$/),
  },
  {
    id: "pushed-identity",
    dialects: ["hydroflow-0.1"],
    isCostly: true,
    among: afterForks,
    matches: named(/^identity$/),
  },
  {
    id: "static-sort-idle",
    dialects: ["hydroflow-0.1"],
    matches: (it) => it.page === "sort" && isStatic(it),
  },
  {
    id: "static-fold-never-rests",
    dialects: ["hydroflow-0.1"],
    isCostly: true,
    among: ({ nodes }, { rounds }) =>
      rounds.some(({ call }) => call === "run_available") ? [...nodes.keys()] : [],
    matches: (it) =>
      it.page === "repeat_iter" ||
      (/fold|reduce|lattice_merge|persist/.test(it.page) && isStatic(it)),
  },
  { id: "lattice-join-stops", dialects: ["hydroflow-0.1"], matches: named(/^lattice_join$/) },
];

/** An operator at which a known bug may show. */
export interface Suspect {
  readonly id: string;
  readonly node: number;
}

/** Errs on the side of naming a bug that the program will not meet. */
export function suspectsOf(sketch: FlowSketch, graph: FlowGraph): Suspect[] {
  return hazards
    .filter(({ dialects }) => dialects.includes(sketch.dialect))
    .flatMap(({ id, among, matches }) => {
      const nodes = [...graph.nodes.keys()].filter((node) => matches(graph.nodes[node].operator));
      const placed = nodes.length > 0 ? among?.(graph, sketch) : undefined;
      return nodes.filter((node) => placed?.includes(node) ?? true).map((node) => ({ id, node }));
    });
}

export function hazardsOf(sketch: FlowSketch, graph: FlowGraph): string[] {
  return [...new Set(suspectsOf(sketch, graph).map(({ id }) => id))];
}

export function isCostly(id: string): boolean {
  return hazards.some((hazard) => hazard.id === id && hazard.isCostly);
}
