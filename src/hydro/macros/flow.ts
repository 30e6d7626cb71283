/** `flow!`, by which a page of spec/hydro adds flow operators to the graph of a location. */
import { Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../../flow/dialects.js";
import { parseFlow } from "../../flow/parse.js";
import { bindArguments, clonerFor } from "../../flow/rust/binding.js";
import { partsOfFlow } from "../../flow/rust/extension.js";
import { readFlow } from "../../flow/rust/graph.js";
import { typeFlow, type TypedFlow } from "../../flow/rust/typing.js";
import type { Bindings, RunningFlow } from "../../flow/running/flow.js";
import type { FlowStatement, Stage } from "../../flow/syntax.js";
import {
  check,
  evaluate,
  extensionNode,
  withIntrinsic,
  type Context,
  type Frame,
  type ExtensionIntrinsic,
  type Node,
  type Macro,
  type Typed,
} from "../../rust/extension.js";
import { unit, type Data, type Value } from "../../rust/runtime/value.js";
import type { MacroCall, Token } from "../../rust/syntax/ast.js";
import { parse, tokenize } from "../../rust/syntax/parse.js";
import type { TraitDefinition } from "../../rust/types/definitions.js";
import { dataOf, fresh, tupleType, type Type } from "../../rust/types/type.js";
import { takeTurns } from "../plan/loans.js";
import { Wire, type Clock } from "../plan/plan.js";
import { quotation, splicedNodes, stage, type Quotation, type Staged } from "./splice.js";

type Pipeline = FlowStatement & { kind: "pipeline" };

/** `self` is no name in flow syntax, so it goes by this one. */
const [selfName, semicolon] = tokenize({ name: "flow!", text: "this ;" });

const adding: ExtensionIntrinsic<Operators> = { name: "addOperators", run: addOperators };

export function flowMacro(dialect: Dialect): Macro {
  return withIntrinsic(adding, (call, cx, hint) => checkFlow(dialect, call, cx, hint));
}

function checkFlow(dialect: Dialect, call: MacroCall, outer: Context, hint?: Type): Typed {
  const { tokens, inside, span } = call;
  if (!span.source.internal) throw new Unsupported("the macro `flow!` is not supported", span);
  const renamed = tokens.map((token, i) =>
    token.text === "self" && tokens[i + 1]?.text === "->" ? { ...selfName, span } : token,
  );
  const written = parseFlow([...renamed, { ...semicolon, span }], inside) as Pipeline[];
  const names = freeNames(written);
  const variable = (name: string) => check(parse("expression", [tokenOf(name, span)], span), outer);
  const inputs = names.map(variable);
  const items = inputs.map(({ type }) => itemOf(type, outer, span));
  const operands = (inputs.length > 0 ? inputs : [variable(selfName.text)]).map(({ node }) => node);

  const hasResult = !endsInSink(written);
  const type = hasResult ? (hint ?? fresh()) : tupleType([]);
  const result = hasResult && itemOf(type, outer, span);
  const flow = readFlow(closed(written, names, hasResult, span), dialect);
  const last = flow.graph.nodes.length - 1;
  const { cx, quoted } = quotation(tokens, outer);
  const typed = typeFlow(flow, cx, (node, types) => {
    if (node < items.length) types.set("U", items[node]);
    else if (result && node === last) types.set("T", result);
  });

  const data = { typed, quoted, operands, hasInputs: inputs.length > 0, hasResult, type };
  const children = [...operands, ...splicedNodes(quoted), ...partsOfFlow(typed).children];
  return { node: extensionNode(adding, { data, children, captures: quoted.captures }), type, span };
}

interface Operators {
  readonly typed: TypedFlow;
  readonly quoted: Quotation;
  /** The collections that it reads, or the location if it reads none. */
  readonly operands: readonly Node[];
  readonly hasInputs: boolean;
  readonly hasResult: boolean;
  readonly type: Type;
}

function addOperators(operators: Operators, frame: Frame): Value {
  const { typed, quoted, operands, hasInputs, hasResult, type } = operators;
  const values = operands.map((node) => evaluate(node, frame) as Data);
  const location = hasInputs ? (values[0].args[0] as Data) : values[0];
  const wires = hasInputs ? values.map(({ args }) => args[1] as Wire) : [];
  const clock = location.args[0] as Clock;
  const wire = addSteps({ typed, wires, hasResult, ...stage(quoted, frame) }, clock, frame);
  if (!wire) return unit;
  const concrete = frame.concrete(type);
  const [variant] = dataOf(concrete)?.variants ?? [];
  return frame.instance.machine.constructorOf(variant, concrete)(location, wire);
}

interface Fragment extends Staged {
  /** Its first nodes stand for the `wires` that it reads, and its last for its result. */
  readonly typed: TypedFlow;
  readonly wires: readonly Wire[];
  readonly hasResult: boolean;
}

function addSteps(fragment: Fragment, clock: Clock, frame: Frame) {
  const { typed, wires, hasResult, enter, accesses } = fragment;
  const { plan } = clock;
  const { nodes, edges } = typed.graph;
  const copies = new WeakMap<object, Bindings["functionsOf"]>();
  const steps = nodes.map(({ operator, span }, id) => {
    if (id < wires.length || (hasResult && id === nodes.length - 1)) return undefined;
    const binding = (flow: RunningFlow, life: object) => {
      const functionsOf = copies.get(life) ?? bindArguments(typed, enter());
      copies.set(life, functionsOf);
      return functionsOf(id, flow);
    };
    return plan.add({ clock, operator, span: frame.instance.machine.callSite ?? span, binding });
  });

  takeTurns(
    steps.flatMap((it) => it ?? []),
    accesses,
  );

  let result: Wire | undefined;
  for (const { id, from, to } of edges) {
    const [source, target] = [steps[from.node], steps[to.node]];
    const wire = source
      ? new Wire(source, from.port, clonerFor(typed.edgeTypes[id], frame))
      : wires[from.node];
    if (target) plan.connect(wire, target, to.port);
    else result = wire;
  }
  return result;
}

function tokenOf(name: string, span: Span): Token {
  const [token] = tokenize({ name: "flow!", text: name === selfName.text ? "self" : name });
  return { ...token, span };
}

function itemOf(collection: Type, cx: Context, span: Span): Type {
  const trait = cx.scope.lookup("type", "Live") as TraitDefinition;
  const item = fresh();
  const bound = { trait, args: [], bindings: [["Item", item] as const] };
  cx.inference.require({ self: collection, bound }, span);
  return item;
}

function freeNames(pipelines: readonly Pipeline[]): string[] {
  const used = pipelines.flatMap(({ stages }) =>
    stages.flatMap((stage) => (stage.kind === "name" ? stage.name.name : [])),
  );
  return [...new Set(used)].filter((it) => !pipelines.some(({ name }) => name?.name === it));
}

function endsInSink(pipelines: readonly Pipeline[]): boolean {
  const last = pipelines.at(-1)?.stages.at(-1);
  return last?.kind === "operator" && /^(for_each|dest_)/.test(last.name.name);
}

/** A whole flow, with a `null` for each collection that it reads and for the one that it gives. */
function closed(
  pipelines: readonly Pipeline[],
  inputs: readonly string[],
  hasResult: boolean,
  span: Span,
): Pipeline[] {
  const named = (name: string) => ({ name, span });
  const end: Stage = {
    kind: "operator",
    name: named("null"),
    generics: [],
    args: [],
    references: [],
    span,
  };
  const starts = inputs.map((it): Pipeline => {
    return { kind: "pipeline", name: named(it), stages: [end], span };
  });
  if (!hasResult) return [...starts, ...pipelines];
  const last = pipelines[pipelines.length - 1];
  const name = last.name ?? named("result");
  const exit: Pipeline = { kind: "pipeline", stages: [{ kind: "name", name, span }, end], span };
  return [...starts, ...pipelines.slice(0, -1), { ...last, name }, exit];
}
