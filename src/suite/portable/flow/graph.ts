/** Builds the graph of a portable flow, with the rules of its operators' own pages. */
import { Invalid, Unsupported } from "../../../base/errors.js";
import type { Span } from "../../../base/source.js";
import type { Expression, Literal, Rule } from "../../../datalog/syntax.js";
import { dialectNamed, type Dialect } from "../../../flow/dialects.js";
import { componentsOf, dependenciesOf } from "../../../flow/graph/cycles.js";
import { buildGraph, type FlowGraph, type Link } from "../../../flow/graph/graph.js";
import { portRelation } from "../../../flow/lower.js";
import {
  namesOf,
  operatorFor,
  type Operator,
  type OperatorRequest,
} from "../../../flow/operators.js";
import { pages } from "../../../flow/pages.js";
import type { PortableFlow, PortableNode } from "../form.js";
import { partsOf } from "./formula.js";

export type Circuit = Pick<PortableFlow, "dialect" | "nodes">;

export const sinks = ["for_each", "inspect"];

/** The functions that a page names, and that are the same for every portable node. */
export const suppliedFunctions = ["position", "collect", "index", "eq", "fail"];

/** Whether its page needs nothing but items and expressions. */
export function isPortable({ page, facts }: Operator): boolean {
  const needsRust = Object.keys(facts.functions ?? {}).some(
    (it) => !suppliedFunctions.includes(it),
  );
  const isOutside = /^(dest_|source_stream_serde)/.test(page) || facts.opens !== undefined;
  return !(needsRust || isOutside || facts.awaits || facts.enters || facts.leaves);
}

/** `spanOf` gives the place of each node, for messages. */
export function graphOf(circuit: Circuit, spanOf: (node: number) => Span): FlowGraph {
  const dialect = dialectNamed(circuit.dialect);
  if (!dialect) throw new Invalid(`there is no dialect of flows named \`${circuit.dialect}\``);
  const existing = (node: number, span: Span) => {
    if (node < circuit.nodes.length) return node;
    throw new Invalid(`there is no node ${node}`, span);
  };
  const nodes = circuit.nodes.map((node, id) => {
    const span = spanOf(id);
    const references = statesOf(node).map((it) => ({ node: existing(it, span), span }));
    return { operator: operatorOf(node, dialect, span), references, span };
  });
  const links = circuit.nodes.flatMap(({ inputs }, id) =>
    inputs.map(({ port, node, output }, position): Link => {
      const span = spanOf(id);
      const source = nodes[existing(node, span)].operator;
      const isFree = nodes[id].operator.inputs.naming === "free";
      return {
        from: { node, port: source.outputs.naming === "free" ? undefined : output, span },
        to: { node: id, port: isFree ? `${position}` : port, span },
      };
    }),
  );
  return buildGraph(dialect, nodes, links);
}

/** A page's rules would pass over an item that is no pair, so a file's flow has rules to refuse it. */
export function checkingPairs(graph: FlowGraph): FlowGraph {
  const item = { kind: "variable", name: "X" } as const;
  const check = (role: string): Rule => ({
    head: { relation: "paired", args: [{ kind: "compound", name: "pair", args: [item] }] },
    body: [{ kind: "atom", relation: portRelation("in", role), args: [item], negated: false }],
  });
  const nodes = graph.nodes.map((node) => {
    const { inputs, rules } = node.operator;
    const roles = Object.keys(inputs.items).filter((role) => /^\(.*,/.test(inputs.items[role]));
    const checked = { ...rules, rules: [...roles.map(check), ...rules.rules] };
    return { ...node, operator: { ...node.operator, rules: checked } };
  });
  return { ...graph, nodes };
}

export function featuresOfFlow({ nodes }: Circuit, graph: FlowGraph): string[] {
  const features = nodes.flatMap(({ op, modes = [], persistence = [], args = {} }) => [
    op,
    ...modes,
    ...persistence.filter((it) => it !== "tick"),
    ...Object.values(args).flatMap((it) => partsOf(it).map(([form]) => `expr:${form}`)),
  ]);
  const isCycle = ([id, other]: number[]) =>
    other !== undefined || dependenciesOf(graph, id).some(({ from }) => from === id);
  if (componentsOf(graph).some(isCycle)) features.push("cycle");
  return [...new Set(features)].sort();
}

function statesOf({ args = {} }: PortableNode): number[] {
  const parts = Object.values(args).flatMap(partsOf);
  return [...new Set(parts.flatMap((it) => (it[0] === "state" ? [it[1]] : [])))];
}

function operatorOf(node: PortableNode, dialect: Dialect, span: Span): Operator {
  const { op, persistence = [], modes = [] } = node;
  const page = pages.find(({ name }) => name === op);
  const [name] = page ? namesOf(page, dialect) : [];
  if (!name) throw new Invalid(`${dialect.name} has no operator \`${op}\``, span);
  const operator = withPersistence(dialect, { name, lifetimes: persistence, modes, span });
  if (!isPortable(operator)) throw new Unsupported(`\`${op}\` has no portable form`, span);
  if (operator.persistence.length !== persistence.length) {
    throw new Invalid(
      `\`${op}\` needs ${operator.persistence.length} in its \`persistence\``,
      span,
    );
  }
  const stray = modes.find((mode) => !operator.facts.strategies?.includes(mode));
  if (stray !== undefined) throw new Invalid(`\`${op}\` has no mode \`${stray}\``, span);
  return { ...operator, rules: { ...operator.rules, rules: operator.rules.rules.map(onArrays) } };
}

/** Some operators have a persistence that may not be written out. */
function withPersistence(dialect: Dialect, request: OperatorRequest): Operator {
  try {
    return operatorFor(dialect, request);
  } catch (error) {
    const unwritten = operatorFor(dialect, { ...request, lifetimes: [] });
    if (`${unwritten.persistence}` === `${request.lifetimes}`) return unwritten;
    throw error;
  }
}

/** What stands before the fields of each variant that a page names. */
const tags = new Map<string, number[]>([
  ...["Some", "None"].map((name): [string, number[]] => [name, []]),
  ...["Persist", "Delete"].map((name, i): [string, number[]] => [name, [i]]),
  ...["Both", "Left", "Right"].map((name, i): [string, number[]] => [name, [i]]),
]);

/** A portable flow holds every array as a tuple, so a page's variants and `Vec`s become tuples too. */
function onArrays(rule: Rule): Rule {
  const inLiteral = (literal: Literal): Literal => {
    if (literal.kind === "atom") return { ...literal, args: literal.args.map(respelt) };
    if (literal.kind !== "comparison") return literal;
    return { ...literal, left: respelt(literal.left), right: respelt(literal.right) };
  };
  const head = { ...rule.head, args: rule.head.args.map(respelt) };
  return { ...rule, head, body: rule.body.map(inLiteral) };
}

function respelt(term: Expression): Expression {
  if (term.kind !== "compound") return term;
  const args = term.args.map(respelt);
  if (term.name === "vec") return args[0];
  if (term.name === "each") return { ...term, args: [{ ...term, name: "elements", args }] };
  const tag = tags.get(term.name)?.map((it): Expression => ({ kind: "integer", digits: `${it}` }));
  return tag ? { ...term, name: "", args: [...tag, ...args] } : { ...term, args };
}
