/** Runs a sketch on the flow engine, and keeps what it prints as items. */
import { Failure, LimitReached, Panic, Unsupported } from "../../base/errors.js";
import { tuple, type Compound } from "../../datalog/term.js";
import { RunningFlow } from "../../flow/running/flow.js";
import { orderOfTies } from "../../flow/running/sorting.js";
import { Sequence, unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { pending, streamFrom } from "../../rust-lib/tasks/stream.js";
import { FirstChoices } from "../../world/choices.js";
import { recipeFunctions } from "./binding.js";
import { entryOf } from "./catalogue.js";
import { circuitOf, prints, type Circuit, type Part } from "./circuit.js";
import { repeats } from "./early-loops.js";
import { silentRun } from "./silent-run.js";
import { bulkOf, itemsOf, type FlowSketch, type Item } from "./sketch.js";

export interface Printed {
  readonly step: number;
  readonly tick: number;
  readonly item: Item;
}

/** Lanes can express the order of what an operator shuffles, but not that of a sort's ties. */
class NoTies extends FirstChoices {
  override *shuffled<T>(items: readonly T[], about: string): Generator<T, void> {
    if (about === orderOfTies) throw new Unsupported("ties in a sort");
    yield* items;
  }
}

/** The step of the line that stands for a panic. */
export const panicking = -1;

/**
 * What the sketch prints, or nothing if it is too large, does not end, sorts ties though it is not
 * open, or panics though no step is meant to.
 */
export function trial(
  sketch: FlowSketch,
  written: Circuit,
  mostLines: number,
): Printed[] | undefined {
  const circuit = withStandIns(sketch) ?? written;
  const choices = sketch.isOpen ? new FirstChoices() : new NoTies();
  const printed: Printed[] = [];
  // What the first flow sends reaches the second in the next round.
  const relayed: [step: number, item: Value][] = [];
  const channels = new Map(sketch.steps.map(({ id }): [number, Value[]] => [id, []]));

  function functionsOf(id: number, flow: RunningFlow): Map<string, Callable> {
    const part = circuit.parts.at(id);
    if (!part) {
      const [holder] = circuit.running.nodes[id].references;
      return new Map([["held", () => flow.singletons[holder.node].get()]]);
    }
    const { step } = part;
    const functions = new Map([
      ...recipeFunctions(circuit, id, flow),
      ...suppliedTo(part, channels.get(step.id) ?? []),
    ]);
    if (!prints(part)) return functions;
    return functions.set("f", (item) => {
      if (step.feeds !== undefined) {
        relayed.push([step.feeds, item]);
        return unit;
      }
      printed.push({ step: step.id, tick: Number(flow.tick), item: itemOf(item) });
      if (printed.length > mostLines) throw new LimitReached("too much output");
      return unit;
    });
  }

  try {
    const bindings = { functionsOf, clonerOf: () => undefined };
    const flow = new RunningFlow(circuit.running, bindings, silentRun(choices, bulkOf(sketch)));
    for (const { sends, call } of sketch.rounds) {
      for (const [step, item] of relayed.splice(0)) channels.get(step)?.push(item);
      for (const send of sends) channels.get(send.step)?.push(...itemsOf(send).map(valueOf));
      if (call === "run_tick") flow.runTick();
      else Array.from(flow.availableTicks());
    }
    return printed;
  } catch (error) {
    if (error instanceof Panic && sketch.steps.some((step) => entryOf(sketch, step).panics)) {
      return [...printed, { step: panicking, tick: 0, item: [0, 0] }];
    }
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function withStandIns(sketch: FlowSketch): Circuit | undefined {
  if (sketch.steps.every((step) => !entryOf(sketch, step).standIn)) return undefined;
  const steps = sketch.steps.map((step) => {
    return { ...step, recipe: entryOf(sketch, step).standIn ?? step.recipe };
  });
  return circuitOf({ ...sketch, steps });
}

/** The arguments that a recipe leaves to its step. */
function suppliedTo({ call, step }: Part, channel: Value[]): [string, Callable][] {
  const items = () => new Sequence(itemsOf(step).map(valueOf));
  const stream = streamFrom(
    [],
    () => channel.shift() ?? pending,
    () => channel.length > 0,
  );
  const supplied = { items, expected: items, stream: () => stream, n: () => BigInt(repeats) };
  return Object.entries(supplied).filter(([name]) => !call.args?.[name]);
}

function valueOf([key, value]: Item): Value {
  return tuple(BigInt(key), BigInt(value));
}

function itemOf(pair: Value): Item {
  const [key, value] = (pair as Compound).args;
  return [Number(key), Number(value)];
}
