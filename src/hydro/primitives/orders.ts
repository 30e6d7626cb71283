/** The orders that a schedule chooses for a bounded collection. */
import type { Compound } from "../../datalog/term.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import type { Spot } from "../plan/plan.js";
import { unscripted } from "../running/determinism.js";
import { groupedByKey } from "../running/gate.js";
import { systemOf } from "../running/system.js";

/** The parts that are ordered on their own, each as the runs of items whose order stays. */
type Split = (items: readonly Value[]) => Value[][][];
type Mix = (runs: Value[][], choices: Choices) => readonly Value[];

const about = "an order";
const permute: Mix = (runs, choices) => choices.permute(runs.flat(), about);
const interleave: Mix = (runs, choices) => choices.interleave(runs, about);
const singly = (items: readonly Value[]) => items.map((item) => [item]);

function arranging(split: Split, mix: Mix) {
  return (sequence: Sequence, spot: Spot, { run }: Call) => {
    const system = systemOf(run);
    const items = [...sequence.items];
    const parts = split(items);
    const hasChoice = parts.some((runs) => runs.length > 1);
    const scripted = system.script.order(spot, system.member, items, hasChoice);
    if (!scripted && hasChoice && system.simulation?.mode === "deterministic")
      throw unscripted(spot.span);
    const arranged = scripted ?? parts.flatMap((runs) => mix(runs, system.choices));
    if (arranged.length > 1)
      system.log.note({ span: spot.span, verb: "takes the order", items: arranged });
    return new Sequence(arranged);
  };
}

/** The items of a keyed merge are `((side, key), value)`. */
const keyOfMerged = (item: Value) => ((item as Compound).args[0] as Compound).args[1];

export const orderPrimitives: Library = [
  functions("hydro_primitives", {
    "permuted(Vec<T>, Spot) -> Vec<T>": arranging((items) => [singly(items)], permute),
    "permuted_by_key(Vec<T>, Spot) -> Vec<T>": arranging(
      (items) => groupedByKey(items).map(singly),
      permute,
    ),
    "interleaved_by_key(Vec<T>, Spot) -> Vec<T>": arranging(
      (items) => [groupedByKey(items)],
      interleave,
    ),
    "merged_by_key(Vec<T>, Spot) -> Vec<T>": arranging(
      (items) => groupedByKey(items, keyOfMerged).map((group) => groupedByKey(group)),
      interleave,
    ),
  }),
];
