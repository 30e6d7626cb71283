/** Whether a flow's output would change if an engine got one of its steps wrong. */
import { arityOf, catalogueOf, entryOf } from "./catalogue.js";
import { validCircuit } from "./circuit.js";
import { Rewiring } from "./rewiring.js";
import { dialectOf, type FlowSketch, type Step } from "./sketch.js";
import { trial, type Printed } from "./trial.js";

/** These are meant to pass on just what they get. */
const passing = [
  ...["assert", "assert_eq", "identity", "inspect", "next_stratum", "tee", "_counter"],
  ...["handoff", "flatten_stream_blocking"],
];

/** Pairs of recipes that take the same inputs, and differ only in repeats or in idle ticks. */
const lookalikes = [
  ["join", "join_multiset"],
  ["join multiset", "join"],
  ["join_multiset_half", "join"],
  ["cross_join", "cross_join_multiset"],
  ["cross_join multiset", "cross_join"],
  ["anti_join", "anti_join_multiset"],
  ["difference", "difference_multiset"],
  ["fold_no_replay sum", "fold sum"],
  ["fold_no_replay digest", "fold digest"],
  ["reduce_no_replay sum", "reduce sum"],
  ["reduce_no_replay digest", "reduce digest"],
];

/**
 * Whether the flow prints something else with the step left out. A step that only passes items on,
 * or that has no one output to take the place of, is given no items instead.
 */
export function hasEffect(sketch: FlowSketch, step: Step, printed: readonly Printed[]): boolean {
  const entry = entryOf(sketch, step);
  // To have no effect is all that `null` does.
  if (entry.page === "null") return true;
  const { inputs, outputs } = arityOf(entry);
  const isPassing =
    passing.includes(entry.page) || entry.page.startsWith("resolve_") || entry.panics;
  const flow = new Rewiring(sketch);
  const own = step.inputs.slice(0, inputs);
  const isBypassed = inputs > 0 && outputs === 1 && !isPassing && !isHeld(sketch, step);
  // A reader's own input is its last.
  const kept = isBypassed ? own.splice(entry.reader ? -1 : 0, 1) : [];
  for (const input of own) flow.add("null sink", [input]);
  if (isBypassed) {
    flow.change(step, { recipe: "identity", lifetimes: [], inputs: kept });
  } else if (inputs === 0) {
    flow.change(step, { recipe: "null source", lifetimes: [], inputs: [], scope: [] });
  } else {
    const empty = own.map(() => flow.add("null source", []));
    flow.change(step, { inputs: [...empty, ...step.inputs.slice(inputs)] });
  }
  return differs(flow.sketch, printed);
}

function isHeld(sketch: FlowSketch, { id }: Step): boolean {
  return sketch.steps.some((it) => entryOf(sketch, it).refers && it.inputs.at(-1)?.step === id);
}

/** How many slips would go unseen: another persistence for one side, or a lookalike in its place. */
export function unseenSlips(sketch: FlowSketch, step: Step, printed: readonly Printed[]): number {
  const catalogue = catalogueOf(dialectOf(sketch));
  const entry = catalogue.entry(step.recipe);
  const { persistence } = catalogue.operator(entry, step.lifetimes);
  const flipped = persistence.map((it, side) =>
    persistence.with(side, it === "static" ? "tick" : "static"),
  );
  const others = lookalikes.flatMap((pair) =>
    pair.includes(step.recipe) ? pair.filter((it) => it !== step.recipe) : [],
  );
  const slips = [
    ...flipped.map((lifetimes) => ({ recipe: step.recipe, lifetimes })),
    ...others.slice(0, 1).map((recipe) => ({ recipe, lifetimes: step.lifetimes })),
  ].filter(({ recipe, lifetimes }) =>
    catalogue.entries.some(
      ({ name, spellings }) =>
        name === recipe && spellings.some((it) => `${it}` === `${lifetimes}`),
    ),
  );
  return slips.filter((slip) => {
    const flow = new Rewiring(sketch);
    flow.change(step, slip);
    return !differs(flow.sketch, printed);
  }).length;
}

function differs(sketch: FlowSketch, printed: readonly Printed[]): boolean {
  const circuit = validCircuit(sketch);
  const other = circuit && trial(sketch, circuit, printed.length);
  return !other || textOf(other) !== textOf(printed);
}

/** Sinks may take turns in any order, so that is no difference. */
function textOf(printed: readonly Printed[]): string {
  return JSON.stringify(printed.toSorted((a, b) => a.step - b.step));
}
