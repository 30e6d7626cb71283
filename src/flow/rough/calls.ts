/** Runs an operator that takes an item at a time, such as `map`, on each value that could reach it. */
import type { Value } from "../../rust/runtime/value.js";
import type { Emission } from "../machine/station.js";
import { batchOf, type Batch, type RoughItem } from "./items.js";
import type { RoughRun } from "./run.js";
import type { Effects } from "./watch.js";

/** One way that the operator can deal with one value. */
export interface Outcome {
  readonly effects: Effects;
  /** What it emits on each edge, and sends on each channel. */
  readonly outputs: ReadonlyMap<object, readonly Value[]>;
}

export function outcomeOf([emissions, effects]: [readonly Emission[], Effects]): Outcome {
  const outputs = new Map<object, Value[]>(effects.letters);
  for (const { edge, value } of emissions) {
    if (!outputs.get(edge)?.push(value)) outputs.set(edge, [value]);
  }
  return { effects, outputs };
}

/** All the ways that the operator can deal with one value. */
export class Call {
  outcomes: readonly Outcome[];

  constructor(
    private readonly rough: RoughRun,
    private readonly attempt: () => Outcome,
  ) {
    this.outcomes = rough.everyWay(attempt);
  }

  get mustPrint(): boolean {
    return this.outcomes.every(({ effects }) => effects.text !== "");
  }

  /** Makes the call again if it reads what has changed. Only its text and its changes may differ. */
  renew(changed: Effects["changes"]): void {
    const isStale = ({ effects }: Outcome) =>
      [...changed.keys()].some((it) => effects.reads.has(it));
    if (!this.outcomes.some(isStale)) return;
    const before = this.outcomes;
    this.outcomes = this.rough.everyWay(this.attempt);
    const isSame = this.outcomes.every((it, i) => i < before.length && this.agree(it, before[i]));
    if (!isSame || before.length !== this.outcomes.length)
      this.rough.giveUp("items that depend on shared state");
  }

  private agree(a: Outcome, b: Outcome): boolean {
    const spell = ({ outputs }: Outcome, outlet: object) =>
      `${outputs.get(outlet)?.map((value) => this.rough.nameOf(value))}`;
    const outlets = [...a.outputs.keys(), ...b.outputs.keys()];
    return (
      (a.effects.text === "") === (b.effects.text === "") &&
      outlets.every((outlet) => spell(a, outlet) === spell(b, outlet))
    );
  }
}

/** An item that has reached the operator, with a call for each of its values. */
export interface Visit {
  readonly isSure: boolean;
  readonly calls: readonly Call[];
}

/** What the visits put on one edge or channel. */
export function outputOf(
  visits: readonly Visit[],
  outlet: object,
  isOrdered: boolean,
  rough: RoughRun,
): Batch {
  const items = visits.flatMap(({ isSure, calls }) => {
    const lists = calls.flatMap(({ outcomes }) =>
      outcomes.map((it) => it.outputs.get(outlet) ?? []),
    );
    const length = lists.reduce((most, list) => Math.max(most, list.length), 0);
    return Array.from({ length }, (_, i): RoughItem => ({
      values: rough.distinct(lists.flatMap((list) => list.slice(i, i + 1))),
      isSure: isSure && lists.every((list) => i < list.length),
    }));
  });
  return batchOf(items, isOrdered);
}
