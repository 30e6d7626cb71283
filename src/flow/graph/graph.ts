import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../dialects.js";
import type { Operator } from "../operators.js";
import { inAccessOrder, refuseAdjacentHandoffs } from "./access.js";
import { checkCycles } from "./cycles.js";
import { checkLoopCycles, type Loop } from "./loops.js";
import { assignPorts } from "./ports.js";

/** One use of an operator. It is known by its index in the graph's `nodes`. */
export interface FlowNode {
  readonly operator: Operator;
  /** The name of the pipeline that it belongs to. */
  readonly label?: string;
  /** The innermost `loop` block around it. */
  readonly loop?: Loop;
  /** The nodes whose state its arguments read. */
  readonly references: readonly Referent[];
  /** The nodes that get at those handoffs just before it does. `buildGraph` finds them. */
  readonly follows?: readonly LinkEnd[];
  readonly span: Span;
}

/** One end of an arrow, with its port as the program names it. */
export interface LinkEnd {
  readonly node: number;
  readonly port?: string;
  readonly span: Span;
}

/** The node that a `#name` refers to, and how. */
export interface Referent extends LinkEnd {
  readonly isMut?: boolean;
  readonly group?: number;
}

export interface Link {
  readonly from: LinkEnd;
  readonly to: LinkEnd;
  readonly rank?: number;
}

export interface EdgeEnd extends LinkEnd {
  /** The port as the operator's page names it. */
  readonly role: string;
  /** Its place among the node's inputs or outputs, in the order of their ports. */
  readonly position: number;
}

export interface Edge {
  readonly id: number;
  readonly from: EdgeEnd;
  readonly to: EdgeEnd;
  /** Its place in the order that an engine reads arrows: each pipeline from right to left. */
  readonly rank: number;
}

export interface FlowGraph {
  /** Tells it from the program's other flows, where the place of its first node would not. */
  readonly name?: string;
  readonly dialect: Dialect;
  readonly nodes: readonly FlowNode[];
  readonly edges: readonly Edge[];
  /** The edges into and out of each node, by position. */
  readonly inputs: readonly (readonly Edge[])[];
  readonly outputs: readonly (readonly Edge[])[];
  /** The nodes that some `#name` refers to. */
  readonly referenced: ReadonlySet<number>;
}

/** Joins nodes into a graph, and refuses any that the dialect's engine would. */
export function buildGraph(
  dialect: Dialect,
  nodes: readonly FlowNode[],
  links: readonly Link[],
): FlowGraph {
  const sources = assignPorts(
    nodes,
    links.map((link) => link.from),
    "output",
  );
  const targets = assignPorts(
    nodes,
    links.map((link) => link.to),
    "input",
  );
  const edges = links.map(({ rank }, id) => ({
    id,
    from: sources[id],
    to: targets[id],
    rank: rank ?? id,
  }));

  const inputs = nodes.map((): Edge[] => []);
  const outputs = nodes.map((): Edge[] => []);
  for (const edge of edges) {
    inputs[edge.to.node][edge.to.position] = edge;
    outputs[edge.from.node][edge.from.position] = edge;
  }

  const references = nodes.flatMap((node) => node.references);
  for (const { node, span } of references) {
    const { name, facts } = nodes[node].operator;
    if (facts.singleton) continue;
    const help = "help: refer to a `singleton()`, `optional()` or `handoff()` that it feeds";
    const message = `\`${name}\` has no state that \`#\` can refer to`;
    throw new Invalid(message, span, dialect.handoffs ? [help] : []);
  }
  const lone = nodes.find((_, id) => inputs[id].length + outputs[id].length === 0);
  if (lone) throw new Invalid(`\`${lone.operator.name}\` is connected to nothing`, lone.span);
  const referenced = new Set(references.map(({ node }) => node));
  const graph = { dialect, nodes: inAccessOrder(nodes), edges, inputs, outputs, referenced };
  checkCycles(graph);
  checkLoopCycles(graph);
  refuseAdjacentHandoffs(graph);
  return graph;
}
