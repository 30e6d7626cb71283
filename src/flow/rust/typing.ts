/** Gives a flow's arguments and edges their Rust types, as its operators' pages state them. */
import { components } from "../../base/components.js";
import { writtenType } from "../../rust/check/context.js";
import type { Binding, Capture } from "../../rust/ir/tree.js";
import { checkAgainst, declareLocal, enclose, typeFromText } from "../../rust/extension.js";
import type { Context, Node } from "../../rust/extension.js";
import { fresh, isUnknown, type Type } from "../../rust/types/type.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { variableOf } from "../references.js";
import { argumentsOf, type Argument } from "./arguments.js";
import { typeArgumentsOf, type WrittenFlow } from "./graph.js";
import { routers, type Routing } from "./routers.js";

export interface TypedFlow {
  readonly graph: FlowGraph;
  readonly nodes: readonly TypedNode[];
  readonly edgeTypes: readonly Type[];
  /** The flow moves these in, as a `move` closure would. */
  readonly captures: readonly Capture[];
}

export interface TypedNode extends Signature {
  readonly args: readonly (Argument & { readonly node: Node; readonly valueType: Type })[];
  /** Those of the flow's captures that this node uses. */
  readonly captures: readonly Capture[];
  readonly context: Binding;
  /** Each `#name`, with the node that it refers to. */
  readonly references: readonly (readonly [Binding, number])[];
}

interface Signature {
  /** The page's generics, by their letters. */
  readonly types: Map<string, Type>;
  readonly routing?: Routing;
}

/** `settle` may give a node's generics their types, before any argument is checked. */
export function typeFlow(
  flow: WrittenFlow,
  host: Context,
  settle?: (node: number, types: Map<string, Type>) => void,
): TypedFlow {
  const { graph } = flow;
  const signatures = graph.nodes.map((_, id) => signatureOf(flow, id, host));
  for (const [id, { drains }] of flow.calls.entries()) {
    if (drains !== undefined) signatures[id] = signatures[drains];
  }
  signatures.forEach(({ types }, id) => settle?.(id, types));
  const edgeTypes = graph.edges.map((edge) => typeEdge(graph, edge, signatures, host));
  const { cx: inside, captures } = enclose(true, host);
  const nodes: TypedNode[] = [];
  for (const id of upstreamFirst(graph)) {
    nodes[id] = typeNode(flow, id, signatures, { host, inside });
  }
  return { graph, nodes, edgeTypes, captures };
}

/** In this order a closure's input types are known by the time it is checked. */
function upstreamFirst({ nodes, inputs }: FlowGraph): number[] {
  const needs = (id: number) =>
    [...inputs[id].map(({ from }) => from), ...nodes[id].references].map(({ node }) => node);
  return components([...nodes.keys()], needs).flatMap((cycle) => cycle.toReversed());
}

function signatureOf({ graph, calls }: WrittenFlow, id: number, cx: Context): Signature {
  const { operator, span } = graph.nodes[id];
  const { types: parameters = [], bounds = {}, router } = operator.facts;
  const given = typeArgumentsOf(calls[id]).slice(0, parameters.length);
  const types = new Map(given.map((type, i) => [parameters[i], writtenType(type, cx)]));
  for (const name of operator.facts.integers ?? []) types.set(name, fresh("integer"));
  for (const [name, bound] of Object.entries(bounds)) {
    const [type, bounded] = [name, `impl ${bound}`].map((it) => typeFromText(it, types, cx, span));
    cx.inference.expect(type, bounded, span);
  }
  for (const [name, text] of Object.entries(operator.facts.assumes ?? {})) {
    const [type, usual] = [name, text].map((it) => typeFromText(it, types, cx, span));
    const assume = () => void cx.inference.unify(type, usual);
    cx.inference.pursue({ span, types: [type], attempt: () => !isUnknown(type), assume });
  }
  const junction = { outputs: graph.outputs[id], args: calls[id].args, types, span };
  return { types, routing: router && routers[router](junction, cx) };
}

function typeEdge(
  { nodes }: FlowGraph,
  { from, to }: Edge,
  signatures: readonly Signature[],
  cx: Context,
): Type {
  const [source, target] = [signatures[from.node], signatures[to.node]];
  const emitted =
    source.routing?.itemTypes?.get(from.port ?? "") ??
    typeFromText(nodes[from.node].operator.outputs.items[from.role], source.types, cx, from.span);
  const taken = nodes[to.node].operator.inputs.items[to.role];
  cx.inference.expect(emitted, typeFromText(taken, target.types, cx, to.span), to.span);
  return emitted;
}

/** What is evaluated once belongs to the `host`. The rest is `inside` the flow, with `context`. */
function typeNode(
  { graph, calls }: WrittenFlow,
  id: number,
  signatures: readonly Signature[],
  { host, inside }: Readonly<Record<"host" | "inside", Context>>,
): TypedNode {
  const { operator, span } = graph.nodes[id];
  const { types } = signatures[id];
  const enclosure = enclose(true, inside);
  let { cx } = enclosure;
  function declare(name: string, type: string, generics: Map<string, Type>): Binding {
    const declared = declareLocal(name, typeFromText(type, generics, host, span), cx);
    cx = declared.cx;
    return declared.binding;
  }

  const context = declare("context", `&${graph.dialect.crate}::scheduled::context::Context`, types);
  const references = calls[id].referents.map((referent) => {
    const { node, isMut } = referent;
    const { singleton = "()", handoff } = graph.nodes[node].operator.facts;
    const type = handoff ? `fn() -> &${isMut ? "mut " : ""}${singleton}` : `RefCell<${singleton}>`;
    return [declare(variableOf(referent), type, signatures[node].types), node] as const;
  });
  const args = argumentsOf(operator.facts, calls[id].args).map((argument) => {
    const { expression, evaluated, sameTypes } = argument;
    const typeOf = (text: string) => typeFromText(text, types, host, expression.span);
    if (sameTypes) host.inference.expect(typeOf(sameTypes[0]), typeOf(sameTypes[1]), span);
    const checked = checkAgainst(
      expression,
      typeOf(argument.type),
      evaluated === "once" ? host : cx,
    );
    return { ...argument, node: checked.node, valueType: checked.type };
  });
  return { ...signatures[id], args, captures: enclosure.captures, context, references };
}
