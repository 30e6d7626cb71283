/** Large batches. A range makes the items, and a fold sums them up before they are printed. */
import { openEdges } from "../../flow/graph/order.js";
import type { Random } from "../random.js";
import { arityOf, entryOf } from "./catalogue.js";
import { circuitOf } from "./circuit.js";
import { Rewiring } from "./rewiring.js";
import { reach } from "./shape.js";
import { sameOutlet, type FlowSketch, type Range, type Step } from "./sketch.js";

/** The sketch with one of its batches made large, once for each source, the most read first. */
export function enlargements(random: Random, sketch: FlowSketch, count: number): FlowSketch[] {
  // Only plain numbers go past 100.
  const widest = sketch.types ? 89 : count;
  const [keys, values] = random.pick([
    [3, 5],
    [1, 97],
    [97, 100],
    [97, 100],
    [widest, 7],
  ]);
  const sources = sketch.steps.filter(({ recipe }) => /^source_(iter|stream)$/.test(recipe));
  return random
    .shuffled(sources)
    .sort((a, b) => below(sketch, b).length - below(sketch, a).length)
    .map((source) => {
      const enlarged = withRange(random, sketch, source, { count, keys, values });
      return withTallies(enlarged, below(sketch, source));
    });
}

function withRange(random: Random, sketch: FlowSketch, source: Step, range: Range): FlowSketch {
  const { steps, rounds } = sketch;
  if (source.recipe === "source_iter") {
    return { ...sketch, steps: steps.map((it) => (it === source ? { ...it, range } : it)) };
  }
  // A round that comes later shows what was kept of the batch.
  const index = random.between(0, rounds.length - 2);
  const { sends, call } = rounds[index];
  const own = sends.find(({ step }) => step === source.id) ?? { step: source.id, items: [] };
  const others = sends.filter((send) => send !== own);
  return { ...sketch, rounds: rounds.with(index, { sends: [...others, { ...own, range }], call }) };
}

function below({ steps }: FlowSketch, source: Step): Step[] {
  const reached = reach([source.id], (id) => [
    ...steps.filter(({ inputs }) => inputs.some(({ step }) => step === id)).map((it) => it.id),
    ...steps.flatMap((step) => (step.id === id ? (step.feeds ?? []) : [])),
  ]);
  return steps.filter(({ id }) => reached.has(id));
}

/** What would print an item at a time prints a tally. Items in an open order are sorted first. */
function withTallies(sketch: FlowSketch, steps: readonly Step[]): FlowSketch {
  const flow = new Rewiring(sketch);
  const read = sketch.steps.flatMap(({ inputs }) => inputs);
  for (const step of steps.filter(({ feeds }) => feeds === undefined)) {
    const entry = entryOf(sketch, step);
    const isSink = (entry.standIn ?? entry.name) === "for_each";
    if (isSink || entry.page === "inspect") flow.change(step, { recipe: "identity" });
    for (let output = 0; output < (isSink ? 1 : arityOf(entry).outputs); output++) {
      const outlet = { step: step.id, output };
      if (read.some((it) => sameOutlet(it, outlet))) continue;
      const tally = flow.add("fold tally", [outlet]);
      flow.change({ id: tally.step }, { lifetimes: ["tick"], isInSecondFlow: step.isInSecondFlow });
    }
  }
  const { graph, parts } = circuitOf(flow.sketch);
  for (const { to } of openEdges(graph)) {
    const { step } = parts[to.node];
    if (step.recipe === "fold tally") flow.change(step, { recipe: "fold sorted tally" });
  }
  return flow.sketch;
}
