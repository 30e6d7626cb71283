/** The shapes of program that can meet an engine's known bug, such as those of spec/deviations.md. */
import type { FlowGraph } from "../../flow/graph/graph.js";
import type { Operator } from "../../flow/operators.js";
import { ancestorsOf, cutShort, nodesOnCycles, pulledBy, pushedBy } from "./shape.js";
import type { FlowSketch } from "./sketch.js";

interface Hazard {
  readonly dialects: readonly string[];
  readonly name: string;
  /** The nodes to look at, if not all. */
  readonly among?: (graph: FlowGraph, sketch: FlowSketch) => readonly number[];
  readonly matches: (operator: Operator) => boolean;
}

const isStatic = ({ persistence }: Operator) => persistence[0] === "static";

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

function repeatedOperators({ nodes }: FlowGraph): number[] {
  const pages = nodes.map(({ operator }) => operator.page);
  return [...pages.keys()].filter((id) => pages.indexOf(pages[id]) < id);
}

const hazards: readonly Hazard[] = [
  {
    dialects: ["dfir-0.14", "dfir-0.16"],
    name: "lattices that share state",
    among: repeatedOperators,
    matches: ({ page }) => page === "lattice_fold" || page === "lattice_reduce",
  },
  {
    dialects: ["dfir-0.14"],
    name: "'static positive side",
    matches: (it) => /^(difference|anti_join)/.test(it.page) && isStatic(it),
  },
  {
    dialects: ["dfir-0.14"],
    name: "fold above a cycle",
    among: (graph) =>
      pulledBy(
        graph,
        nodesOnCycles(graph).flatMap((id) => graph.inputs[id]),
      ),
    matches: ({ page }) => /fold|reduce/.test(page),
  },
  {
    dialects: ["dfir-0.14"],
    name: "early lattice",
    matches: (it) =>
      it.page === "lattice_fold" ||
      (/^(lattice_reduce|_lattice_join)/.test(it.page) && it.persistence.includes("static")),
  },
  {
    dialects: ["dfir-0.14"],
    name: "lattice below a cycle",
    among: (graph) => (nodesOnCycles(graph).length > 0 ? [...graph.nodes.keys()] : []),
    matches: ({ page }) => page.includes("lattice"),
  },
  {
    dialects: ["dfir-0.14"],
    name: "pushed scan",
    among: afterForks,
    matches: ({ page }) => page === "scan",
  },
  {
    dialects: ["dfir-0.16"],
    name: "'mutable fold_keyed",
    matches: (it) => it.page === "fold_keyed" && it.persistence[0] === "mutable",
  },
  {
    dialects: ["dfir-0.14", "dfir-0.16"],
    name: "pushed multiset_delta",
    among: afterForks,
    matches: ({ page }) => page === "multiset_delta",
  },
  {
    dialects: ["dfir-0.16"],
    name: "state before a junction",
    among: beforeJunctions,
    matches: ({ page }) => page.startsWith("state"),
  },
  {
    dialects: ["dfir-0.16"],
    name: "partition with no sink",
    among: pushingToNoSink,
    matches: ({ page }) => page === "partition",
  },
  {
    dialects: ["hydroflow-0.1"],
    name: "persist behind a handoff",
    among: behindHandoffs,
    matches: ({ page }) => page === "persist",
  },
  {
    dialects: ["hydroflow-0.1"],
    name: "pushed identity",
    among: afterForks,
    matches: ({ page }) => page === "identity",
  },
  {
    dialects: ["dfir-0.16"],
    name: "unread source",
    among: cutShort,
    matches: ({ page }) => page.startsWith("source_"),
  },
  {
    dialects: ["hydroflow-0.1"],
    name: "'static sort",
    matches: (it) => it.page === "sort" && isStatic(it),
  },
  {
    dialects: ["hydroflow-0.1"],
    name: "replay under run_available",
    among: ({ nodes }, { rounds }) =>
      rounds.some(({ call }) => call === "run_available") ? [...nodes.keys()] : [],
    matches: (it) =>
      it.page === "repeat_iter" ||
      (/fold|reduce|lattice_merge|persist/.test(it.page) && isStatic(it)),
  },
  {
    dialects: ["hydroflow-0.1"],
    name: "lattice_join",
    matches: ({ page }) => page === "lattice_join",
  },
];

/** Errs on the side of naming a bug that the program will not meet. */
export function hazardsOf(sketch: FlowSketch, graph: FlowGraph): string[] {
  const isPresent = ({ among, matches }: Hazard) =>
    (among?.(graph, sketch) ?? [...graph.nodes.keys()]).some((id) =>
      matches(graph.nodes[id].operator),
    );
  return hazards
    .filter((hazard) => hazard.dialects.includes(sketch.dialect) && isPresent(hazard))
    .map(({ name }) => name);
}
