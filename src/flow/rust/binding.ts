/** Turns a flow's checked arguments into the plain functions that its rules call. */
import { once } from "../../base/once.js";
import { textOf } from "../../base/source.js";
import { Captured } from "../../rust/exec/closure.js";
import { same } from "../../rust/exec/derived.js";
import { evaluate, type Frame } from "../../rust/extension.js";
import { alsoDropping, dropEach } from "../../rust/runtime/drop.js";
import { pointee, Slot, unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { RefCell } from "../../rust-lib/std/cell.js";
import { itemsOf } from "../../rust-lib/std/iter/arguments.js";
import { dataOf, type Type } from "../../rust/types/type.js";
import { FlowContext } from "../crate/context.js";
import { hasScheduler } from "../dialects.js";
import type { Facts } from "../pages.js";
import { makesArguments } from "../rough/operator.js";
import { lender } from "../running/cells.js";
import { RunningFlow, type Bindings } from "../running/flow.js";
import { calls, isDrain } from "../traits.js";
import { isClosure, needsPreparing, runsCode } from "./arguments.js";
import { mayHaveEffects } from "./effects.js";
import { formsOf } from "./forms.js";
import { tryIdleRun } from "./idle-runs.js";
import { droppingRejects, refuseSeenDrops } from "./ownership.js";
import { routingFunction } from "./routers.js";
import type { TypedFlow, TypedNode } from "./typing.js";

type TypedArgument = TypedNode["args"][number];

declare module "../../world/run.js" {
  interface Run {
    /** Only a run that is being exported has this. `captured` holds the variables of the flow. */
    tapFlow?: (typed: TypedFlow, captured: Frame, bindings: Bindings) => Bindings;
  }
}

export function startFlow(typed: TypedFlow, host: Frame): RunningFlow {
  const { graph, edgeTypes } = typed;
  const early = evaluateEarly(typed, host);
  const drops = [...early].map(([argument, value]) => {
    const glue = host.glue(argument.valueType);
    if (argument.name !== "items" || !glue) return () => glue?.drop(value);
    // A `source_iter` only borrows its iterator, which lives as long as the flow does.
    const items = itemsOf(value, "I", host.call(new Map([["I", argument.valueType]])));
    early.set(argument, new Slot(items));
    return () => items.release();
  });
  const captured = new Captured(typed.captures, host);
  const bindings: Bindings = {
    mayHaveEffects: (id) => mayHaveEffects(typed.nodes[id], host),
    formsOf: (id) => formsOf(typed.nodes[id], host),
    functionsOf: bindArguments(typed, host, early, captured),
    clonerOf: ({ id }) => clonerFor(edgeTypes[id], host),
  };
  const tapped = host.run.tapFlow?.(typed, captured.frame, bindings) ?? bindings;
  const flow = new RunningFlow(graph, tapped, host.run);
  return alsoDropping(flow, () => {
    dropEach(drops, (drop) => drop());
    captured.drop();
  });
}

function evaluateEarly({ nodes }: TypedFlow, host: Frame): Map<TypedArgument, Value> {
  const prologue = nodes.flatMap(({ args }) => args.filter((it) => it.evaluated === "once"));
  return new Map(prologue.map((argument) => [argument, evaluate(argument.node, host)]));
}

/** Gives nothing if a clone is the item itself. */
export function clonerFor(type: Type, host: Frame): ((item: Value) => Value) | undefined {
  const clone = host.call(new Map()).cloner(host.concrete(type));
  return clone === same ? undefined : clone;
}

/** Does what the macro's expansion does: evaluates what it must, and moves in what it uses. */
export function bindArguments(
  typed: TypedFlow,
  host: Frame,
  values = evaluateEarly(typed, host),
  captured?: Captured,
): Bindings["functionsOf"] {
  const { graph, nodes } = typed;
  const shared = captured?.frame ?? host.capture(typed.captures);
  refuseSeenDrops(typed, host);

  return (id, flow) => {
    const node = nodes[id];
    const frame = graph.dialect.sharedCaptures
      ? shared.enter()
      : shared.capture(captured?.lent(node.captures) ?? node.captures);
    frame.bind(node.context, new FlowContext(flow, id));
    node.references.forEach(([binding, target], i) => {
      const { facts } = flow.graph.nodes[target].operator;
      const { isMut = false } = graph.nodes[id].references[i];
      const state = flow.singletons[target];
      frame.bind(binding, facts.handoff ? lender(state, facts, isMut) : new RefCell(unit, state));
    });

    const functions = libraryFunctions(graph.nodes[id].operator.facts, node, host);
    const ahead: (() => unknown)[] = [];
    const ofTick: (() => Value)[] = [];
    for (const argument of node.args) {
      const early = values.get(argument);
      const isScheduled =
        hasScheduler(graph.dialect) && needsPreparing(argument) && runsCode(argument.expression);
      const make = () => {
        if (isScheduled) tryIdleRun(argument, frame, true);
        return evaluate(argument.node, frame);
      };
      const value =
        early === undefined ? evaluator(argument, make, () => flow.timeOf(id)) : () => early;
      const call: Callable = (...args) => (pointee(value()) as Callable)(...args);
      functions.set(argument.name, isClosure(argument) ? call : value);
      // Every subgraph outside a loop runs in the first tick.
      const isSure = () => !graph.nodes[id].loop && flow.timeOf(id) === 0n;
      if (isScheduled) ahead.push(() => tryIdleRun(argument, frame, isSure()));
      else if (needsPreparing(argument)) ahead.push(value);
      if (argument.evaluated === "per tick") ofTick.push(value);
    }
    const evaluating = (values: readonly (() => unknown)[]) => () => {
      for (const value of values) value();
      return unit;
    };
    if (ofTick.length > 0) functions.set(makesArguments, evaluating(ofTick));
    if (calls(graph.nodes[id].operator, "prepare")) functions.set("prepare", evaluating(ahead));
    if (calls(graph.nodes[id].operator, "written")) {
      functions.set("written", () => textOf(node.args[0].expression.span).replace(/\s+/g, " "));
    }
    if (isDrain(graph.nodes[id].operator)) {
      functions.set("held", () => flow.singletons[node.references[0][1]].get());
    }
    if (graph.nodes[id].operator.name === "filter") {
      const item = typed.edgeTypes[graph.inputs[id][0].id];
      functions.set("f", droppingRejects(functions.get("f") as Callable, item, host));
    }
    const { opens } = graph.nodes[id].operator.facts;
    if (opens) {
      const given = node.args.map((argument) => values.get(argument) ?? unit);
      const opened = host.call(node.types).resolve(opens)(...given);
      functions.set("opened", () => opened);
    }
    if (node.routing)
      functions.set(
        ...routingFunction(node.routing, functions.get("f") as Callable, graph.dialect),
      );
    return functions;
  };
}

/** An argument's value, made afresh for each call or for the first call of each tick or iteration. */
function evaluator(argument: TypedArgument, make: () => Value, now: () => bigint): () => Value {
  let latest: { time: bigint; value: Value } | undefined;
  return () => {
    if (argument.evaluated === "per call" || latest?.time !== now()) {
      latest = { time: now(), value: make() };
    }
    return latest.value;
  };
}

/** The trait methods and constructors that a page names. A method never called need not exist. */
function libraryFunctions(facts: Facts, { types }: TypedNode, host: Frame): Map<string, Callable> {
  const call = once(() => host.call(types));
  const functions = new Map<string, Callable>();
  for (const [name, path] of Object.entries(facts.functions ?? {})) {
    functions.set(name, (...args) => call().resolve(path)(...args));
  }
  for (const type of (facts.builds ?? []).map((text) => call().type(text))) {
    for (const variant of dataOf(type)?.variants ?? []) {
      functions.set(variant.name, host.instance.machine.constructorOf(variant, type));
    }
  }
  return functions;
}
