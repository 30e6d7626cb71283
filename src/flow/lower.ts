/** Makes one rule program of a graph: each node's page, and rules that carry items between them. */
import type { Host } from "../datalog/host.js";
import { combine, instantiate } from "../datalog/instance.js";
import type { Barrier } from "../datalog/stratify.js";
import { atomsOf, type Atom, type Expression, type Program, type Rule } from "../datalog/syntax.js";
import type { Term } from "../datalog/term.js";
import { hasEarlyLoops } from "./dialects.js";
import { awaitedBy } from "./graph/access.js";
import { isBarrier, nodesOnCycles } from "./graph/cycles.js";
import type { Edge, FlowGraph } from "./graph/graph.js";
import {
  isCrossing,
  isLoop,
  membersOf,
  needsOf,
  nodesOf,
  type Block,
  type Loop,
  type Member,
} from "./graph/loops.js";
import { outlastsTick } from "./traits.js";

export interface LoweredNode {
  readonly program: Program;
  readonly barriers: readonly Barrier[];
}

export interface Lowering {
  hostOf(node: number): Host;
  /** How to clone the edge's items, if they hold state and its source clones them. */
  clonerOf(edge: Edge): ((item: Term) => Term) | undefined;
}

/**
 * `tick(N)` holds in tick N, and `iteration(I)` in iteration I of a loop. A rule concludes `again` to
 * ask for another tick or iteration, and `enough` to say that it needs no more input in this one. `sated(Port)` says so of one input.
 */
export const flowRelations = {
  tick: "tick",
  iteration: "iteration",
  again: "again",
  enough: "enough",
  sated: "sated",
} as const;

/** Whether a rule only says that its operator needs no more input. */
export function saysEnough({ head }: Rule): boolean {
  return head.relation === flowRelations.enough || head.relation === flowRelations.sated;
}

/** A node's own rules, with each port a bag that has the name that its page gives it. */
export function pageOf(graph: FlowGraph, id: number): LoweredNode {
  const { operator } = graph.nodes[id];
  const outputs = Object.keys(operator.outputs.items).map((role) => portRelation("out", role));
  const awaited = Object.keys(operator.inputs.items)
    .filter((role) => operator.facts.waits?.includes(role))
    .map((role) => portRelation("in", role));
  return {
    program: combine([bags(outputs), rulesOf(graph, id)]),
    barriers: between(awaited, outputs),
  };
}

/** One program for a whole flow reads every input to its end, so it has no use for `enough`. */
export function lowerNode(graph: FlowGraph, id: number, lowering: Lowering): LoweredNode {
  const { operator, loop, span } = graph.nodes[id];
  const own = (relation: string) => relationOf(graph, id, relation);
  const ports = Object.keys(operator.inputs.items).map((role) => {
    const edges = graph.inputs[id].filter(({ to }) => to.role === role);
    const lower = operator.facts.inTurn ? lowerInTurn : lowerInput;
    return { role, ...lower(graph, own(portRelation("in", role)), edges, lowering) };
  });
  const rename = (relation: string) =>
    relation === flowRelations.tick ||
    relation === flowRelations.iteration ||
    relation === flowRelations.again
      ? relation
      : (ports.find(({ role }) => portRelation("in", role) === relation)?.relation ??
        own(relation));

  const page = pageOf(graph, id);
  const rules = page.program.rules.filter((rule) => !saysEnough(rule));
  const host = lowering.hostOf(id);
  const program = instantiate({ ...page.program, rules }, { rename, host, span });
  const barriers = [
    ...ports.flatMap((port) => port.barriers),
    // The engine reads both sides first, so that its pairs mostly come in the order of the left.
    ...(loop && hasEarlyLoops(graph.dialect) && operator.page.startsWith("cross_join")
      ? between([own("right")], [own("left")])
      : []),
    ...page.barriers.map(({ before, after }) => ({ before: rename(before), after: own(after) })),
    ...between(
      awaitedBy(graph.nodes[id]).flatMap(({ node }) => headsOf(graph, node)),
      headsOf(graph, id),
    ),
  ];
  return { program: combine([...ports.map((port) => port.program), program]), barriers };
}

/**
 * The rules of one block, which run on its clock. Each loop in it is one rule that calls `execute`.
 * An edge that crosses a boundary has its rule on the side that it comes from.
 */
export function lowerBlock(
  graph: FlowGraph,
  block: Block,
  nodes: readonly LoweredNode[],
  execute: (loop: Loop) => void,
): LoweredNode {
  const members = membersOf(graph, block);
  const crossings = graph.edges.filter((edge) => isCrossing(graph, edge));
  const carriers = new Set(crossings.map((edge) => crossingOf(graph, edge)));
  const leaving = crossings.filter(({ from }) => graph.nodes[from.node].loop === block);
  const rulesFor = (edge: Edge) =>
    nodes[edge.to.node].program.rules.filter(
      ({ head }) => head.relation === crossingOf(graph, edge),
    );
  const programOf = (member: Member): Program => {
    if (isLoop(member)) return { declarations: [], rules: [loopRule(member, execute)] };
    const { declarations, rules } = nodes[member].program;
    const own = rules.filter(({ head }) => !carriers.has(head.relation));
    const onward = leaving.filter(({ from }) => from.node === member).flatMap(rulesFor);
    return { declarations, rules: [...own, ...onward] };
  };
  const heads = (member: Member) => (isLoop(member) ? [ranOf(member)] : headsOf(graph, member));
  const barriersOf = (member: Member): Barrier[] => {
    const needs = needsOf(graph, member);
    if (!isLoop(member))
      return [
        ...nodes[member].barriers,
        ...between(needs.filter(isLoop).map(ranOf), heads(member)),
      ];
    const entries = leaving.filter(({ to }) => nodesOf(graph, member).includes(to.node));
    const inputs = entries.map((edge) => crossingOf(graph, edge));
    return between([...inputs, ...needs.flatMap(heads)], heads(member));
  };
  return {
    program: combine([
      bags(leaving.map((edge) => crossingOf(graph, edge))),
      ...members.map(programOf),
    ]),
    barriers: members.flatMap(barriersOf),
  };
}

/** The relation that holds the items of an edge into or out of a loop, on both sides. */
export function crossingOf(graph: FlowGraph, { to }: Edge): string {
  return relationOf(graph, to.node, portRelation("in", to.role));
}

function ranOf({ id }: Loop): string {
  return `loop${id}_ran`;
}

/** `loop0_ran :- X = execute().` */
function loopRule(loop: Loop, execute: (loop: Loop) => void): Rule {
  const run = () => {
    execute(loop);
    return true;
  };
  return {
    head: { relation: ranOf(loop), args: [] },
    body: [{ kind: "comparison", comparator: "=", left: item, right: call("execute") }],
    host: { functions: new Map([["execute", run]]) },
    span: loop.span,
  };
}

/**
 * Depth first, an item could overtake an earlier one of its edge, so some must wait in a queue: what
 * leaves the place where a cycle is joined, and what an operator puts behind items that it holds.
 */
export function queuedRelations(graph: FlowGraph, nodes: readonly LoweredNode[]): Set<string> {
  const junctions = [...nodesOnCycles(graph)].filter((id) => graph.inputs[id].length > 1);
  const leaving = junctions.flatMap((id) => graph.outputs[id].map((edge) => sourceOf(graph, edge)));
  const held = graph.nodes.flatMap(({ operator }, id) => {
    const { inTurn, shuffles } = operator.facts;
    const holds = inTurn || (graph.inputs[id].length > 1 && !shuffles && outlastsTick(operator));
    return holds ? nodes[id].program.rules.flatMap(({ body }) => atomsOf(body)) : [];
  });
  return new Set([...leaving, ...held].map(({ relation }) => relation));
}

export function relationOf({ nodes }: FlowGraph, id: number, relation: string): string {
  return `${nodes[id].operator.name}${id}_${relation}`;
}

/** The port `[0]` is the relation `in0` or `out0`. Any other goes by its own name. */
export function portRelation(side: "in" | "out", role: string): string {
  return /^\d/.test(role) ? side + role : role;
}

/** A page's rules for `singleton` count only if something refers to the node. */
function rulesOf({ nodes, referenced }: FlowGraph, id: number): Program {
  const { sleeps, rules: page } = nodes[id].operator;
  const { declarations } = page;
  const rules = sleeps ? page.rules.map(onlyIfAwake) : page.rules;
  if (!referenced.has(id)) {
    return { declarations, rules: rules.filter(({ head }) => head.relation !== "singleton") };
  }
  const sharing = carry({ relation: "shared", args: [call("share", item)] }, "singleton", [item]);
  return combine([bags(["singleton"]), { declarations, rules: [...rules, sharing] }]);
}

function onlyIfAwake(rule: Rule): Rule {
  if (rule.head.relation !== "out") return rule;
  const [left, right] = [call("awake"), call("true")];
  return { ...rule, body: [...rule.body, { kind: "comparison", comparator: "=", left, right }] };
}

function headsOf(graph: FlowGraph, id: number): string[] {
  const heads = new Set(rulesOf(graph, id).rules.map(({ head }) => head.relation));
  heads.delete(flowRelations.again);
  heads.delete(flowRelations.enough);
  heads.delete(flowRelations.sated);
  return [...heads].map((relation) => relationOf(graph, id, relation));
}

function between(befores: readonly string[], afters: readonly string[]): Barrier[] {
  return befores.flatMap((before) => afters.map((after) => ({ before, after })));
}

interface LoweredInput extends LoweredNode {
  readonly relation: string;
}

/** An input with one plain edge is the same relation as the output that feeds it. */
function lowerInput(
  graph: FlowGraph,
  relation: string,
  edges: readonly Edge[],
  lowering: Lowering,
): LoweredInput {
  if (edges.length === 1 && !lowering.clonerOf(edges[0]) && !isCrossing(graph, edges[0])) {
    const source = sourceOf(graph, edges[0]);
    if (source.args.length === 1) {
      return { relation: source.relation, program: bags([]), barriers: [] };
    }
  }
  const rules = edges.map((edge) => edgeRule(graph, edge, relation, lowering));
  return { relation, program: { ...bags([relation]), rules }, barriers: [] };
}

/** Each edge has a relation of its own, which waits for all of the one before. */
function lowerInTurn(
  graph: FlowGraph,
  relation: string,
  edges: readonly Edge[],
  lowering: Lowering,
): LoweredInput {
  const turns = edges.map((_, position) => `${relation}${position}`);
  const rules = edges.flatMap((edge, position) => [
    edgeRule(graph, edge, turns[position], lowering),
    carry({ relation, args: [item] }, turns[position], [item]),
  ]);
  const barriers = edges.flatMap((edge, position) => {
    const own = isBarrier(graph, edge) ? [sourceOf(graph, edge).relation] : [];
    return between([...turns.slice(0, position).slice(-1), ...own], [turns[position]]);
  });
  return { relation, program: { ...bags([relation, ...turns]), rules }, barriers };
}

function edgeRule(graph: FlowGraph, edge: Edge, relation: string, lowering: Lowering): Rule {
  const clone = lowering.clonerOf(edge);
  const source = sourceOf(graph, edge);
  const head = { relation, args: [clone ? call("clone", item) : item] };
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

function call(name: string, ...args: Expression[]): Expression {
  return { kind: "compound", name, args };
}

function carry(head: Atom, relation: string, args: readonly Expression[]): Rule {
  return { head, body: [{ kind: "atom", relation, args, negated: false }] };
}

export function bags(relations: readonly string[]): Program {
  return { declarations: relations.map((relation) => ({ kind: "bag", relation })), rules: [] };
}
