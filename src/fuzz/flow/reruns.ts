/**
 * The bugs of an engine that runs an operator more than once in a tick, and lets it emit each time.
 * One run too many, before the tick's input, is imitated. Where paths meet there can be any number,
 * so a `Bound` gives only what such runs can emit.
 */
import type { Circuit } from "./circuit.js";
import { idleTicks, outletOf, Rewiring, timelineOf, type Timeline } from "./rewiring.js";
import { ancestorsOf, descendantsOf } from "./shape.js";
import type { FlowSketch, Item, Step } from "./sketch.js";
import { onlyIn, strikesOn, type Stake } from "./stakes.js";

/** A flow in which these nodes also emit, once, all that a further run of theirs could. */
export type Bound = (sketch: FlowSketch, circuit: Circuit, nodes: readonly number[]) => FlowSketch;

/** The bounds that a deviation's `symptom.extra` can name. */
export const bounds: Readonly<Record<string, Bound>> = {
  "output-again": (sketch, circuit, nodes) =>
    withExtra(sketch, crowded(circuit, nodes), (step) => timelineOf(sketch, outletOf(step))),
  "partial-merges": (sketch, circuit, nodes) =>
    withExtra(sketch, crowded(circuit, nodes), (step) => partialMerges(sketch, step)),
};

const isBatch = ({ recipe }: Step) => recipe.startsWith("_lattice_fold_batch");

/**
 * The operator first emits what it would in a tick that brought it nothing. A batch is then spent,
 * so the tick's input waits for the next.
 */
export function* runsBeforeInput(sketch: FlowSketch, { parts }: Circuit, nodes: readonly number[]) {
  const stakes = [...new Set(nodes)].map((id): Stake => {
    const { step } = parts[id];
    const inputs = step.inputs.map((input) => timelineOf(sketch, input));
    if (isBatch(step)) return [step, onlyIn(inputs[0], (tick) => inputs[1][tick].length > 0)];
    const idle = idleTicks(sketch, step.inputs);
    const unfed = (tick: number) => inputs.map((input) => input.slice(0, tick));
    const early = inputs[0].map((_, tick) =>
      idle.includes(tick) ? [] : emittedOn(sketch, step, unfed(tick), tick),
    );
    return [step, early];
  });
  const rewritten = (strikes: readonly Stake[]) => {
    const flow = new Rewiring(sketch);
    for (const [step, items] of strikes) {
      if (!isBatch(step)) flow.prepend(step, items);
      else flow.change(step, { inputs: step.inputs.with(0, delayed(flow, step, items)) });
    }
    return flow.sketch;
  };
  for (const strikes of strikesOn(stakes, "tick")) yield rewritten(strikes);
  for (const [step, input] of stakes.filter(([it]) => isBatch(it))) {
    for (const late of partlyLate(input)) yield rewritten([[step, late]]);
  }
}

/** One tick's input may come by two paths, of which only one is late. */
function* partlyLate(input: Timeline): Iterable<Timeline> {
  for (const [tick, items] of input.entries()) {
    for (let cut = 1; cut < items.length; cut++) {
      for (const late of [items.slice(0, cut), items.slice(cut)]) {
        yield input.map((_, it) => (it === tick ? late : []));
      }
    }
  }
}

function delayed(flow: Rewiring, { inputs: [input] }: Step, late: Timeline) {
  const prompt = flow.add("difference", [input, flow.play(late)]);
  return flow.add("union", [prompt, flow.play([[], ...late])]);
}

/** Those that a junction or another of them, above or below, may cause to run again. */
function crowded({ graph, parts }: Circuit, nodes: readonly number[]): Step[] {
  const isCrowded = (node: number) =>
    [...ancestorsOf(graph, node), ...descendantsOf(graph, [node])].some(
      (it) => graph.inputs[it].length > 1 || (it !== node && nodes.includes(it)),
    );
  return [...new Set(nodes)].filter(isCrowded).map((id) => parts[id].step);
}

function withExtra(sketch: FlowSketch, steps: readonly Step[], extraOf: (step: Step) => Timeline) {
  const flow = new Rewiring(sketch);
  for (const step of steps) flow.prepend(step, extraOf(step));
  return flow.sketch;
}

/** What a lattice operator emits when only a part of each tick's input has come. */
function partialMerges(sketch: FlowSketch, step: Step): Timeline {
  const inputs = step.inputs.map((input) => timelineOf(sketch, input));
  return inputs[0].map((_, tick) => {
    const feeds = isBatch(step) ? partialBatches(inputs, tick) : partialInputs(inputs, tick);
    return distinct(feeds.flatMap((feed) => emittedOn(sketch, step, feed, tick)));
  });
}

function partialInputs([first, ...rest]: readonly Timeline[], tick: number): Timeline[][] {
  const others = rest.length > 0 ? partialInputs(rest, tick) : [[]];
  return partsOf(first[tick]).flatMap((part) =>
    others.map((feed) => [[...first.slice(0, tick), part], ...feed]),
  );
}

/** Each release uses up a signal, and may hold anything that has come so far. */
function partialBatches([input, signal]: readonly Timeline[], tick: number): Timeline[][] {
  if (signal[tick].length < 2) return [];
  const before = input.slice(0, tick).map(() => []);
  return partsOf(input.slice(0, tick + 1).flat()).map((part) => [[...before, part], signal]);
}

/** A generated flow shows a lattice's maximum or its size, so these parts give all that any can. */
function partsOf(items: readonly Item[]): Item[][] {
  const all = distinct(items);
  const prefixes = all.map((_, index) => all.slice(0, index + 1));
  return [[], ...prefixes, ...all.slice(1).map((item) => [item])];
}

function distinct(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [item.join(), item])).values()];
}

/** What the step emits in one tick, if it is given these inputs in place of its own. */
function emittedOn(sketch: FlowSketch, step: Step, feed: readonly Timeline[], tick: number) {
  const rounds = Array.from({ length: tick + 1 }, () => ({ sends: [], call: "run_tick" as const }));
  const alone = new Rewiring({ ...sketch, steps: [step], rounds });
  alone.change(step, { inputs: feed.map((timeline) => alone.play(timeline)) });
  return timelineOf(alone.sketch, outletOf(step))[tick] ?? [];
}
