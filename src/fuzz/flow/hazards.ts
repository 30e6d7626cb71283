/** The shapes of program that can meet an engine's known bug. See spec/deviations.md. */
import type { FlowGraph } from "../../flow/graph/graph.js";
import type { Operator } from "../../flow/operators.js";
import { cutShort, nodesOnCycles, pulledBy } from "./shape.js";
import type { FlowSketch } from "./sketch.js";

interface Hazard {
  readonly dialect: string;
  readonly name: string;
  /** The nodes to look at, if not all. */
  readonly among?: (graph: FlowGraph, sketch: FlowSketch) => readonly number[];
  readonly matches: (operator: Operator) => boolean;
}

const isStatic = ({ persistence }: Operator) => persistence[0] === "static";

const hazards: readonly Hazard[] = [
  {
    dialect: "dfir-0.14",
    name: "'static positive side",
    matches: (it) => /^(difference|anti_join)/.test(it.page) && isStatic(it),
  },
  {
    dialect: "dfir-0.14",
    name: "fold above a cycle",
    among: (graph) =>
      pulledBy(
        graph,
        nodesOnCycles(graph).flatMap((id) => graph.inputs[id]),
      ),
    matches: ({ page }) => /fold|reduce/.test(page),
  },
  {
    dialect: "dfir-0.14",
    name: "early lattice",
    matches: (it) =>
      it.page === "lattice_fold" ||
      (/^(lattice_reduce|_lattice_join)/.test(it.page) && it.persistence.includes("static")),
  },
  {
    dialect: "dfir-0.16",
    name: "unread source",
    among: cutShort,
    matches: ({ page }) => page.startsWith("source_"),
  },
  {
    dialect: "hydroflow-0.1",
    name: "'static sort",
    matches: (it) => it.page === "sort" && isStatic(it),
  },
  {
    dialect: "hydroflow-0.1",
    name: "'static fold under run_available",
    among: ({ nodes }, { rounds }) =>
      rounds.some(({ call }) => call === "run_available") ? [...nodes.keys()] : [],
    matches: (it) => /fold|reduce|lattice_merge/.test(it.page) && isStatic(it),
  },
  {
    dialect: "hydroflow-0.1",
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
    .filter((hazard) => hazard.dialect === sketch.dialect && isPresent(hazard))
    .map(({ name }) => name);
}
