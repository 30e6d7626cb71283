/**
 * Rewrites a flow into one that does on a right engine what the flow does on an engine with a known
 * bug. Where the bug's effect depends on the engine's scheduler, each possibility is one rewriting.
 */
import { Invalid } from "../../base/errors.js";
import { catalogueOf } from "./catalogue.js";
import { circuitOf, type Circuit } from "./circuit.js";
import { runsBeforeInput } from "./reruns.js";
import { idleTicks, outletOf, Rewiring, timelineOf, type Timeline } from "./rewiring.js";
import { cutShort, nodesOnCycles, pulledBy } from "./shape.js";
import { dialectOf, type FlowSketch, type Item, type Step } from "./sketch.js";
import { onlyIn, strikesOn, subsetsOf, type Stake } from "./stakes.js";

/** `nodes` are those of the circuit that have the bug's shape. */
type Imitation = (
  sketch: FlowSketch,
  circuit: Circuit,
  nodes: readonly number[],
) => Iterable<FlowSketch>;

/** The imitations that a deviation's `symptom.imitation` can name. */
export const imitations: Readonly<Record<string, Imitation>> = {
  "drops-lone-item": dropsLoneItem,
  "one-accumulator": oneAccumulator,
  "silent-when-idle": silentWhenIdle,
  "skips-idle-ticks": skipsIdleTicks,
  "reads-on-demand": readsOnDemand,
  "runs-before-input": runsBeforeInput,
  "stops-at-lone-key": stopsAtLoneKey,
};

/**
 * The folds take their turns in one order, and each emits all that has been merged so far. The
 * accumulator outlasts the tick only if all of them are `'static`.
 */
function* oneAccumulator(sketch: FlowSketch, { parts }: Circuit, nodes: readonly number[]) {
  const folds = nodes
    .filter((id) => parts[id].call.page === "lattice_fold")
    .map((id) => parts[id].step);
  // Two `lattice_reduce`s do not compile, and nor do folds over different lattices.
  if (folds.length < nodes.length || new Set(folds.map(({ recipe }) => recipe)).size > 1) return;
  const lasts = folds.every(({ lifetimes }) => lifetimes.includes("static"));
  for (const order of permutationsOf(folds)) {
    const flow = new Rewiring(sketch);
    const inputs = order.map((fold) => fold.inputs[0]);
    order.forEach((fold, turn) => {
      const late = lasts
        ? inputs.slice(turn + 1).map((it) => flow.add("defer_tick_lazy", [it]))
        : [];
      const merged = [...inputs.slice(0, turn + 1), ...late].reduce((a, b) =>
        flow.add("union", [a, b]),
      );
      flow.change(fold, { inputs: [merged], lifetimes: [lasts ? "static" : "tick"] });
    });
    if (isInTurn(flow.sketch)) yield flow.sketch;
  }
}

/**
 * Whether the operators cannot share an accumulator at all. With different lattices, rustc's errors
 * spread to other operators. Two that one junction pulls from may both borrow it, which panics.
 */
export function accumulatorsClash({ graph, parts }: Circuit, nodes: readonly number[]): boolean {
  const pulled = graph.inputs.filter((it) => it.length > 1).map((it) => pulledBy(graph, it));
  const clash = (a: number, b: number) =>
    parts[a].step.recipe !== parts[b].step.recipe ||
    pulled.some((all) => all.includes(a) && all.includes(b));
  return nodes.some((a) =>
    nodes.some((b) => a < b && parts[a].call.page === parts[b].call.page && clash(a, b)),
  );
}

/** A fold cannot have its turn before one that feeds it, which would put it on a cycle. */
function isInTurn(sketch: FlowSketch): boolean {
  try {
    const { graph, parts } = circuitOf(sketch);
    return nodesOnCycles(graph).every((id) => parts[id].call.page !== "lattice_fold");
  } catch (error) {
    if (error instanceof Invalid) return false;
    throw error;
  }
}

/** In a tick that the engine skips, the operator emits nothing at all. */
function* silentWhenIdle(sketch: FlowSketch, circuit: Circuit, nodes: readonly number[]) {
  const outputOf = (step: Step) => timelineOf(sketch, outletOf(step));
  for (const skips of skipsOf(sketch, circuit, nodes, outputOf)) yield losing(sketch, skips);
}

/** After the first tick, a reduction emits nothing if one item is all that it holds. */
function* dropsLoneItem(sketch: FlowSketch, { parts }: Circuit, nodes: readonly number[]) {
  const stakes = nodes.map((id): Stake => {
    const { step } = parts[id];
    const input = timelineOf(sketch, step.inputs[0]);
    const heldIn = (tick: number) =>
      input.slice(step.lifetimes.includes("static") ? 0 : tick, tick + 1).flat();
    const isLone = (tick: number) => tick > 0 && heldIn(tick).length === 1;
    return [step, onlyIn(timelineOf(sketch, outletOf(step)), isLone)];
  });
  for (const losses of strikesOn(stakes, "tick")) yield losing(sketch, losses);
}

/** In a tick that brings a key which only one side has, hash order decides which rows are lost. */
function* stopsAtLoneKey(sketch: FlowSketch, { graph, parts }: Circuit, nodes: readonly number[]) {
  const stakes = nodes.map((id): Stake => {
    const { step } = parts[id];
    const sides = step.inputs.map((input) => timelineOf(sketch, input));
    const heldBy = (side: number, tick: number) =>
      sides[side].slice(graph.nodes[id].operator.persistence[side] === "tick" ? tick : 0, tick + 1);
    const bringsLoneKey = (tick: number) =>
      sides.some((own, side) => {
        const others = heldBy(1 - side, tick).flat();
        return own[tick].some(([key]) => others.every(([other]) => other !== key));
      });
    return [step, onlyIn(timelineOf(sketch, outletOf(step)), bringsLoneKey)];
  });
  for (const losses of strikesOn(stakes, "item")) yield losing(sketch, losses);
}

function losing(sketch: FlowSketch, losses: readonly Stake[]): FlowSketch {
  const flow = new Rewiring(sketch);
  for (const [step, lost] of losses) {
    flow.divert(step, (output) => flow.add("difference", [output, flow.play(lost)]));
  }
  return flow.sketch;
}

/** To a `multiset_delta`, a skipped tick is as if the last input that it had came again. */
function* skipsIdleTicks(sketch: FlowSketch, circuit: Circuit, nodes: readonly number[]) {
  const lastInputOf = ({ inputs }: Step) =>
    timelineOf(sketch, inputs[0]).map(
      (_, tick, all) => all.slice(0, tick).findLast((it) => it.length > 0) ?? [],
    );
  for (const skips of skipsOf(sketch, circuit, nodes, lastInputOf)) {
    const flow = new Rewiring(sketch);
    for (const [step, again] of skips) {
      flow.change(step, { inputs: [flow.add("chain", [step.inputs[0], flow.play(again)])] });
    }
    yield flow.sketch;
  }
}

/**
 * An engine may skip an operator in a tick that brings it nothing, or run it for a neighbour's sake.
 * Gives each choice of such ticks, as what is at stake for each operator in those that are skipped.
 */
function skipsOf(
  sketch: FlowSketch,
  { parts }: Circuit,
  nodes: readonly number[],
  atStake: (step: Step) => Timeline,
): Iterable<Stake[]> {
  const stakes = nodes.map((id): Stake => {
    const { step } = parts[id];
    const idle = idleTicks(sketch, step.inputs);
    return [step, onlyIn(atStake(step), (tick) => idle.includes(tick))];
  });
  return strikesOn(stakes, "tick");
}

/**
 * The sources give only as many items as the operator asks for, and keep the rest for later ticks.
 * An operator on the way, such as a join, may read a source to its end, so any of them may be spared.
 */
function* readsOnDemand(sketch: FlowSketch, { graph, parts }: Circuit, nodes: readonly number[]) {
  for (const node of nodes) {
    const sources = cutShort(graph, graph.inputs[node])
      .filter((id) => ["source_iter", "source_stream"].includes(parts[id].call.page))
      .map((id) => parts[id].step);
    for (const lazy of subsetsOf(sources)) yield withLazySources(sketch, parts[node].step, lazy);
  }
}

function withLazySources(sketch: FlowSketch, reader: Step, sources: readonly Step[]): FlowSketch {
  const arrivals = sources.map((source) => timelineOf(sketch, outletOf(source)));
  const ticks = arrivals[0].length;
  // An item that is never read is put off until after the last tick.
  const queue = arrivals.flatMap((timeline, source) =>
    timeline.flatMap((items, sent) => items.map((item) => ({ source, item, sent, read: ticks }))),
  );
  function rescheduled(): FlowSketch {
    const flow = new Rewiring(sketch);
    sources.forEach((step, source) => {
      const own = queue.filter((it) => it.source === source);
      if (own.length === 0) return;
      const readIn = (tick: number): Item[] =>
        own.filter((it) => it.read === tick).map((it) => it.item);
      flow.divert(step, (output) => {
        flow.add("null sink", [output]);
        return flow.play(Array.from({ length: ticks + 1 }, (_, tick) => readIn(tick)));
      });
    });
    return flow.sketch;
  }
  for (let tick = 0; tick < ticks; tick++) {
    for (const waiting of queue.filter(({ sent, read }) => sent <= tick && tick < read)) {
      if (!asksForMore(rescheduled(), reader, tick)) break;
      waiting.read = tick;
    }
  }
  return rescheduled();
}

/** `cross_singleton` reads on if it has its singleton, and `chain_first_n` until it is at its limit. */
function asksForMore(sketch: FlowSketch, reader: Step, tick: number): boolean {
  const limit = catalogueOf(dialectOf(sketch)).entry(reader.recipe).args?.limit;
  if (limit === undefined) return !idleTicks(sketch, [reader.inputs[1]]).includes(tick);
  return timelineOf(sketch, outletOf(reader))[tick]?.length < Number(limit);
}

function* permutationsOf<T>(items: readonly T[]): Iterable<T[]> {
  if (items.length === 0) yield [];
  for (const [index, first] of items.entries()) {
    for (const rest of permutationsOf(items.toSpliced(index, 1))) yield [first, ...rest];
  }
}
