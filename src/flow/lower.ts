/** Makes one rule program of a graph: each node's page, and rules that carry items between them. */
import type { Host } from "../datalog/host.js";
import { combine, instantiate } from "../datalog/instance.js";
import { showProgram } from "../datalog/print.js";
import { placeOf } from "../base/source.js";
import type { Barrier } from "../datalog/stratify.js";
import type { Atom, Expression, Program, Rule } from "../datalog/syntax.js";
import type { Term } from "../datalog/term.js";
import type { Edge, FlowGraph } from "./graph/graph.js";

export interface LoweredNode {
  readonly program: Program;
  readonly barriers: readonly Barrier[];
  /** Each of these rules passes on `arrived(Position, X)`, whenever a gate lets it. */
  readonly gated: readonly Rule[];
}

export interface Lowering {
  hostOf(node: number): Host;
  isGated(edge: Edge): boolean;
  /** How to clone the edge's items, if they hold state and its source clones them. */
  clonerOf(edge: Edge): ((item: Term) => Term) | undefined;
}

/** `tick(N)` holds in tick N. A rule concludes `again` to ask for another tick. */
export const flowRelations = { tick: "tick", again: "again" } as const;

export function lowerNode(graph: FlowGraph, id: number, lowering: Lowering): LoweredNode {
  const { operator, references, span } = graph.nodes[id];
  const own = (relation: string) => relationOf(graph, id, relation);
  const ports = Object.keys(operator.inputs.items).map((role) => {
    const edges = graph.inputs[id].filter(({ to }) => to.role === role);
    return { role, ...lowerInput(graph, own(portRelation("in", role)), edges, lowering) };
  });
  const rename = (relation: string) =>
    relation === flowRelations.tick || relation === flowRelations.again
      ? relation
      : (ports.find(({ role }) => portRelation("in", role) === relation)?.relation ??
        own(relation));

  const outputs = Object.keys(operator.outputs.items).map((role) => portRelation("out", role));
  const page = combine([bags(outputs), rulesOf(graph, id)]);
  const program = instantiate(page, { rename, host: lowering.hostOf(id), span });

  const awaited = ports.filter(({ role }) => operator.facts.waits?.includes(role));
  const barriers = [
    ...between(
      awaited.map(({ relation }) => relation),
      outputs.map(own),
    ),
    ...between(
      references.flatMap(({ node }) => headsOf(graph, node)),
      headsOf(graph, id),
    ),
  ];
  return {
    program: combine([...ports.map((port) => port.program), program]),
    barriers,
    gated: ports.flatMap((port) => port.gated ?? []),
  };
}

/** The rules as `burn-ref lower` prints them. */
export function showFlow(graph: FlowGraph): string {
  const lowering = { hostOf: () => ({}), isGated: () => false, clonerOf: () => undefined };
  const sections = graph.nodes.map(({ operator, span }, id) => {
    const { program, barriers } = lowerNode(graph, id, lowering);
    const title = `${operator.name} at ${placeOf(span)}, from spec/operators/${operator.page}.md`;
    const waits = barriers.map(({ before, after }) => `% ${after} waits for all of ${before}\n`);
    return `% ${title.replace(/[\r\n]/g, " ")}\n${waits.join("")}${showProgram(program)}`;
  });
  return sections.join("\n");
}

export function relationOf({ nodes }: FlowGraph, id: number, relation: string): string {
  return `${nodes[id].operator.name}${id}_${relation}`;
}

/** The port `[0]` is the relation `in0` or `out0`. Any other goes by its own name. */
function portRelation(side: "in" | "out", role: string): string {
  return /^\d/.test(role) ? side + role : role;
}

/** A page's rules for `singleton` count only if something refers to the node. */
function rulesOf({ nodes, referenced }: FlowGraph, id: number): Program {
  const { declarations, rules } = nodes[id].operator.rules;
  if (!referenced.has(id)) {
    return { declarations, rules: rules.filter(({ head }) => head.relation !== "singleton") };
  }
  const sharing = carry({ relation: "shared", args: [call("share", item)] }, "singleton", [item]);
  return combine([bags(["singleton"]), { declarations, rules: [...rules, sharing] }]);
}

function headsOf(graph: FlowGraph, id: number): string[] {
  const heads = new Set(rulesOf(graph, id).rules.map(({ head }) => head.relation));
  heads.delete(flowRelations.again);
  return [...heads].map((relation) => relationOf(graph, id, relation));
}

function between(befores: readonly string[], afters: readonly string[]): Barrier[] {
  return befores.flatMap((before) => afters.map((after) => ({ before, after })));
}

interface LoweredInput {
  readonly relation: string;
  readonly program: Program;
  readonly gated?: Rule;
}

/** An input with one plain edge is the same relation as the output that feeds it. */
function lowerInput(
  graph: FlowGraph,
  relation: string,
  edges: readonly Edge[],
  lowering: Lowering,
): LoweredInput {
  const isRouted = edges.some(({ to }) => graph.nodes[to.node].operator.inputs.naming === "routed");
  const feed = (target: string, numbered: boolean) =>
    edges.map((edge) => edgeRule(graph, edge, target, numbered, lowering));

  if (edges.some(lowering.isGated)) {
    const arrived = `${relation}_arrived`;
    const head = { relation, args: isRouted ? [position, item] : [item] };
    const gated = carry(head, arrived, [position, item]);
    const rules = [...feed(arrived, true), gated];
    return { relation, program: { ...bags([relation, arrived]), rules }, gated };
  }
  if (edges.length === 1 && !isRouted && !lowering.clonerOf(edges[0])) {
    const source = sourceOf(graph, edges[0]);
    if (source.args.length === 1) return { relation: source.relation, program: bags([]) };
  }
  return { relation, program: { ...bags([relation]), rules: feed(relation, isRouted) } };
}

function edgeRule(
  graph: FlowGraph,
  edge: Edge,
  relation: string,
  numbered: boolean,
  lowering: Lowering,
): Rule {
  const clone = lowering.clonerOf(edge);
  const number: Expression[] = numbered ? [{ kind: "integer", digits: `${edge.to.position}` }] : [];
  const source = sourceOf(graph, edge);
  const head = { relation, args: [...number, clone ? call("clone", item) : item] };
  const host = { functions: new Map(clone ? [["clone", clone]] : []) };
  return { ...carry(head, source.relation, source.args), host, span: edge.to.span };
}

/** The atom that holds an edge's items. Of a routed output, its first argument is the port. */
export function sourceOf(graph: FlowGraph, { from }: Edge): Atom {
  const isRouted = graph.nodes[from.node].operator.outputs.naming === "routed";
  return {
    relation: relationOf(graph, from.node, portRelation("out", from.role)),
    args: isRouted ? [{ kind: "string", value: from.port ?? "" }, item] : [item],
  };
}

const item: Expression = { kind: "variable", name: "X" };
const position: Expression = { kind: "variable", name: "Position" };

function call(name: string, ...args: Expression[]): Expression {
  return { kind: "compound", name, args };
}

function carry(head: Atom, relation: string, args: readonly Expression[]): Rule {
  return { head, body: [{ kind: "atom", relation, args, negated: false }] };
}

function bags(relations: readonly string[]): Program {
  return { declarations: relations.map((relation) => ({ kind: "bag", relation })), rules: [] };
}
