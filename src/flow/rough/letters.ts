/** What one rough tick sends on one channel. It may be received in any order. */
import { watching, type Preview, type Unsorted } from "../../rust/runtime/touch.js";
import { unit, type Value } from "../../rust/runtime/value.js";
import type { Receiver } from "../../rust-lib/tasks/channel.js";
import { sureCount, valuesIn, type Batch } from "./items.js";
import { Matching } from "./matching.js";
import { Misfit, type RoughRun } from "./run.js";

export function post(batch: Batch, channel: Receiver, rough: RoughRun): void {
  const least = sureCount(batch);
  const counts = Array.from({ length: batch.items.length - least + 1 }, (_, i) => least + i);
  const count = rough.among(counts);
  const letters = new Letters(batch, count, rough);
  watching({ touched() {}, sent: () => letters }, () => {
    for (let i = 0; i < count; i++) channel.push(unit);
  });
}

class Letters implements Unsorted {
  private readonly matching: Matching;
  /** Each value, with the items that could be it. */
  private readonly options: readonly { value: Value; causes: number[] }[];

  constructor(
    batch: Batch,
    private left: number,
    private readonly rough: RoughRun,
  ) {
    const { items } = batch;
    const holders = new Map<number, number[]>();
    items.forEach(({ values }, i) => {
      for (const name of values.map((value) => rough.nameOf(value)))
        if (!holders.get(name)?.push(i)) holders.set(name, [i]);
    });
    this.options = rough
      .distinct(valuesIn(batch))
      .map((value) => ({ value, causes: holders.get(rough.nameOf(value)) ?? [] }));
    this.matching = new Matching([...items.keys()].filter((i) => items[i].isSure));
  }

  receive(preview?: Preview): Value {
    const { rough, matching } = this;
    const textOf = (value: Value) => preview?.(value) ?? "";
    rough.hasDelivered = true;
    const left = this.options.filter(({ causes }) => matching.mayAdd(causes));
    const fitting = left.filter(({ value }) => rough.fits(textOf(value)));
    if (fitting.length === 0) {
      for (const { value } of left) rough.hearing.miss(rough.offset, textOf(value));
    }
    const { value, causes } = rough.among(fitting);
    matching.add(causes);
    if (--this.left === 0 && !matching.isComplete) throw new Misfit();
    return value;
  }

  receiveAll(): Value {
    return this.rough.giveUp("letters that are collected");
  }
}
