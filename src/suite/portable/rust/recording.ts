/** Watches one flow of a running Rust program, and writes it down as a portable one. */
import { Unsupported } from "../../../base/errors.js";
import { componentsOf } from "../../../flow/graph/cycles.js";
import type { EdgeEnd, FlowGraph } from "../../../flow/graph/graph.js";
import type { Bindings, RunningFlow } from "../../../flow/running/flow.js";
import type { TypedFlow } from "../../../flow/rust/typing.js";
import { isDrain } from "../../../flow/traits.js";
import type { Frame } from "../../../rust/exec/frame.js";
import { Sequence, type Callable, type Value } from "../../../rust/runtime/value.js";
import { asStream, pending, streamFrom } from "../../../rust-lib/tasks/stream.js";
import { isPortable, sinks } from "../flow/graph.js";
import type { Formula, Item, ItemsByNode, PortableNode } from "../form.js";
import { formulaOfArgument, type Surroundings, type TypedArgument } from "./closures.js";
import { drawnFrom, Layouts, unfit } from "./layouts.js";
import { at } from "./walk.js";

type Log = Record<string, Item[]>[];

export class Recording {
  /** The graph's nodes, in the order of the portable case. */
  readonly order: readonly number[];
  private readonly around: Surroundings;
  private readonly formulas = new Map<TypedArgument, Formula>();
  /** Works out each argument that the run has not asked for. */
  private readonly unasked = new Map<TypedArgument, () => unknown>();
  private readonly inputs: Log = [];
  private readonly outputs: Log = [];
  private flow: RunningFlow | undefined;

  /** Throws if the flow has no portable form. */
  constructor(
    readonly typed: TypedFlow,
    frame: Frame,
  ) {
    const { graph, edgeTypes } = typed;
    graph.nodes.forEach(({ span }, id) => at(span, () => checkNode(graph, id)));
    const all = componentsOf(graph).flatMap((cycle) => cycle.toSorted((a, b) => a - b));
    this.order = all.filter((id) => !isDrain(graph.nodes[id].operator));
    const positions = new Map(this.order.map((id, position) => [id, position]));
    const layouts = new Layouts();
    for (const type of edgeTypes) layouts.learn(frame.concrete(type));
    this.around = { typed, frame, layouts, positions };
    for (const id of this.order) {
      for (const argument of typed.nodes[id].args) {
        layouts.learn(argument.valueType);
        if (this.roleOf(id, argument) !== "closure") continue;
        this.formulas.set(argument, formulaOfArgument(id, argument, this.around));
      }
    }
  }

  /** What each source gave and each sink got, in the ticks that ended. */
  get ticks(): Readonly<Record<"inputs" | "outputs", ItemsByNode[]>> {
    const length = Number(this.flow?.tick ?? 0);
    const filled = (log: Log) => Array.from({ length }, (_, tick) => log[tick] ?? {});
    return { inputs: filled(this.inputs), outputs: filled(this.outputs) };
  }

  nodes(): PortableNode[] {
    for (const ask of this.unasked.values()) ask();
    return this.order.map((id) => this.nodeOf(id));
  }

  watching(bindings: Bindings): Bindings {
    const functionsOf = (id: number, flow: RunningFlow) => {
      this.flow = flow;
      const functions = new Map(bindings.functionsOf(id, flow));
      for (const argument of this.typed.nodes[id].args) {
        const given = functions.get(argument.name) as Callable;
        functions.set(argument.name, this.watched(id, argument, given));
      }
      return functions;
    };
    return { ...bindings, functionsOf };
  }

  /** An argument that takes no parameter and reads no state is written as the value that it had. */
  private roleOf(id: number, { name, type }: TypedArgument) {
    if (name === "stream") return "stream";
    if (sinks.includes(this.typed.graph.nodes[id].operator.page)) return "sink";
    const readsState = name === "items" && this.typed.nodes[id].references.length > 0;
    return /^impl Fn\w*\([^)]/.test(type) || readsState ? "closure" : "constant";
  }

  private watched(id: number, argument: TypedArgument, given: Callable): Callable {
    const { layouts, positions } = this.around;
    const note = (log: Log, item: Value) => {
      const tick = (log[Number(this.flow?.tick)] ??= {});
      const { span } = this.typed.graph.nodes[id];
      (tick[positions.get(id) as number] ??= []).push(at(span, () => layouts.itemOf(item)));
    };
    switch (this.roleOf(id, argument)) {
      case "closure":
        return given;
      case "sink":
        return (item) => {
          note(this.outputs, item);
          return given(item);
        };
      case "stream": {
        const stream = at(argument.expression.span, () => asStream(given()));
        const poll = () => {
          const item = stream.poll();
          if (item !== undefined && item !== pending) note(this.inputs, item);
          return item;
        };
        const watched = streamFrom([stream], poll, () => stream.isReady());
        return () => watched;
      }
      case "constant": {
        const ask = () => at(argument.expression.span, () => this.constant(argument, given()));
        this.unasked.set(argument, ask);
        return ask;
      }
    }
  }

  private constant(argument: TypedArgument, given: Value): Value {
    const value = argument.name === "items" ? new Sequence(drawnFrom(given)) : given;
    const formula: Formula = ["const", this.around.layouts.itemOf(value)];
    const earlier = this.formulas.get(argument) ?? formula;
    if (JSON.stringify(earlier) !== JSON.stringify(formula)) unfit("an argument that varies");
    this.formulas.set(argument, formula);
    this.unasked.delete(argument);
    return value;
  }

  private nodeOf(id: number): PortableNode {
    const { graph, nodes } = this.typed;
    const { page, persistence, modes, facts } = graph.nodes[id].operator;
    const strategies = modes.filter((mode) => facts.strategies?.includes(mode));
    const args = nodes[id].args.filter((argument) => this.formulas.has(argument));
    const routes = nodes[id].routing?.ports;
    return {
      op: page,
      inputs: graph.inputs[id].map(({ from, to }) => ({ port: to.role, ...this.outputAt(from) })),
      ...(persistence.length > 0 && { persistence }),
      ...(strategies.length > 0 && { modes: strategies }),
      ...(routes && { routes }),
      ...(args.length > 0 && {
        args: Object.fromEntries(args.map((it) => [it.name, this.formulas.get(it) as Formula])),
      }),
    };
  }

  /** Nothing changes a portable handoff, so its items need no node to drain them later. */
  private outputAt({ node, role, port = role }: EdgeEnd) {
    const { operator, references } = this.typed.graph.nodes[node];
    const source = isDrain(operator) ? references[0].node : node;
    const output = operator.outputs.naming === "routed" ? port : role;
    return { node: this.around.positions.get(source) as number, output };
  }
}

function checkNode({ nodes }: FlowGraph, id: number): void {
  const { operator, loop, references } = nodes[id];
  if (loop) unfit("a `loop` block");
  if (!isPortable(operator)) unfit(`the operator \`${operator.name}\``);
  const edit = references.find(({ isMut }) => isMut);
  if (edit) throw new Unsupported("`#mut` has no portable form", edit.span);
}
