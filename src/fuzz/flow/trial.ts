/** Runs a sketch on the flow engine, with twins for its closures. */
import { Failure, LimitReached, Unsupported } from "../../base/errors.js";
import { defaultLimits } from "../../base/limits.js";
import { RunningFlow } from "../../flow/running/flow.js";
import { unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { pending, streamFrom } from "../../rust-lib/tasks/stream.js";
import { FirstChoices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Recorder } from "../../world/trace.js";
import { prints, type Circuit } from "./circuit.js";
import type { FlowSketch, Item } from "./sketch.js";
import { plainOf, valueOf, vec } from "./twins.js";

export interface Printed {
  readonly step: number;
  readonly tick: number;
  readonly item: Item;
}

const limits = { ...defaultLimits, facts: 600, ticks: 6 };

/** A sort is the only thing that asks `FirstChoices` for an order. */
class NoTies extends FirstChoices {
  override permute(): never {
    throw new Unsupported("ties in a sort");
  }
}

/** What the sketch prints, or nothing if it panics, is too large, does not end or sorts ties. */
export function trial(sketch: FlowSketch, circuit: Circuit, mostLines = 60): Printed[] | undefined {
  const printed: Printed[] = [];
  const channels = new Map(sketch.steps.map(({ id }): [number, Value[]] => [id, []]));

  function functionsOf(id: number, flow: RunningFlow): Map<string, Callable> {
    const { step } = circuit.parts[id];
    const functions = twinsOf(circuit, id, flow, channels.get(step.id) ?? []);
    if (!prints(circuit.parts[id])) return functions;
    return functions.set("f", (item) => {
      printed.push({ step: step.id, tick: Number(flow.tick), item: plainOf(item) as Item });
      if (printed.length > mostLines) throw new LimitReached("too much output");
      return unit;
    });
  }

  try {
    const bindings = { stateful: new Set<number>(), functionsOf, clonerOf: () => undefined };
    const flow = new RunningFlow(circuit.graph, bindings, silentRun());
    for (const { sends, call } of sketch.rounds) {
      for (const { step, items } of sends) channels.get(step)?.push(...items.map(valueOf));
      if (call === "run_tick") flow.runTick();
      else Array.from(flow.availableTicks());
    }
    return printed;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function twinsOf(
  { graph, parts }: Circuit,
  id: number,
  flow: RunningFlow,
  channel: Value[],
): Map<string, Callable> {
  const { call, step } = parts[id];
  const items = () => valueOf(vec(step.items));
  const stream = streamFrom(
    [],
    () => channel.shift() ?? pending,
    () => channel.length > 0,
  );
  const supplied = { items, expected: items, stream: () => stream };
  const functions = new Map(Object.entries<Callable>({ ...supplied, ...call.functions }));
  const states = () => graph.nodes[id].references.map(({ node }) => flow.singletons[node].get());
  for (const [name, { twin }] of Object.entries(call.args ?? {})) {
    functions.set(name, (...args) => twin(...args, ...states()));
  }
  return functions;
}

function silentRun(): Run {
  const world = new ScriptedWorld({ args: [] });
  return { world, choices: new NoTies(), limits, trace: new Recorder(world), step() {} };
}
