/** Turns a flow's checked arguments into the plain functions that its rules call. */
import { same } from "../../rust/exec/derived.js";
import { evaluate, type Frame } from "../../rust/extension.js";
import { pointee, type Callable, type Value } from "../../rust/runtime/value.js";
import { once } from "../../rust/types/definitions.js";
import { RunningFlow } from "../running/flow.js";
import { isClosure } from "./arguments.js";
import { isStateful } from "./state.js";
import type { TypedFlow, TypedNode } from "./typing.js";

type TypedArgument = TypedNode["args"][number];

/** Does what the macro's expansion does: evaluates what it must, and moves in what it uses. */
export function startFlow(typed: TypedFlow, host: Frame, hasGlobals: boolean): RunningFlow {
  const { graph, nodes, edgeTypes } = typed;
  const prologue = nodes.flatMap(({ args }) => args.filter((it) => it.evaluated === "once"));
  const values = new Map(prologue.map((argument) => [argument, evaluate(argument.node, host)]));
  const shared = host.capture(typed.captures);

  function functionsOf(id: number, flow: RunningFlow): Map<string, Callable> {
    const node = nodes[id];
    const frame = graph.dialect.sharedCaptures ? shared.enter() : shared.capture(node.captures);
    frame.bind(node.context, flow);
    for (const [binding, target] of node.references) frame.alias(binding, flow.singletons[target]);

    const functions = libraryFunctions(graph.nodes[id].operator.facts.functions, node, host);
    for (const argument of node.args) {
      const early = values.get(argument);
      const value = early === undefined ? evaluator(argument, frame, flow) : () => early;
      const call: Callable = (...args) => (pointee(value()) as Callable)(...args);
      functions.set(argument.name, isClosure(argument) ? call : value);
    }
    if (node.routing) functions.set(...node.routing.functions(functions.get("f") as Callable));
    return functions;
  }

  const ids = [...nodes.keys()];
  return new RunningFlow(
    graph,
    {
      stateful: new Set(ids.filter((id) => isStateful(nodes[id], host, hasGlobals))),
      functionsOf,
      clonerOf({ id }) {
        const clone = host.call(new Map()).cloner(host.concrete(edgeTypes[id]));
        return clone === same ? undefined : clone;
      },
    },
    host.run,
  );
}

/** An argument's value, made afresh for each call or for the first call of each tick. */
function evaluator(argument: TypedArgument, frame: Frame, flow: RunningFlow): () => Value {
  let latest: { tick: bigint; value: Value } | undefined;
  return () => {
    if (argument.evaluated === "per call" || latest?.tick !== flow.tick) {
      latest = { tick: flow.tick, value: evaluate(argument.node, frame) };
    }
    return latest.value;
  };
}

/** The trait methods that a page names. One that is never called need not exist. */
function libraryFunctions(
  paths: Readonly<Record<string, string>> = {},
  { types }: TypedNode,
  host: Frame,
): Map<string, Callable> {
  return new Map(
    Object.entries(paths).map(([name, path]) => {
      const resolved = once(() => host.call(types).resolve(path));
      return [name, (...args) => resolved()(...args)];
    }),
  );
}
