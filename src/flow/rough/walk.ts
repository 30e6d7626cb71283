/** Finds every value that an accumulator could end with, whatever the order of its items. */
import type { Value } from "../../rust/runtime/value.js";
import { commutes } from "../search/commute.js";
import { Names } from "../search/names.js";
import { isCertain, valuesIn, type Batch, type RoughItem } from "./items.js";
import type { RoughRun } from "./run.js";

export type Step = (sofar: Value, item: Value) => Value;

type Queue = readonly RoughItem[];

const mostPlaces = 300;
const mostValues = 1000;

/** With `isFold`, only the end matters. Without it, each step that could be made is made. */
export function walk(
  starts: readonly Value[],
  batch: Batch,
  step: Step,
  rough: RoughRun,
  isFold: boolean,
): Value[] {
  const values = new Map(starts.map((start) => [rough.nameOf(start), start]));
  const steps = new Map<Value, Map<number, number>>();
  function after(sofar: number, item: Value): number {
    const row = steps.get(item) ?? new Map<number, number>();
    let name = row.get(sofar);
    if (name !== undefined) return name;
    const next = step(values.get(sofar) as Value, item);
    values.set((name = rough.nameOf(next)), next);
    if (values.size > mostValues) rough.giveUp("an accumulator with many values");
    steps.set(item, row.set(sofar, name));
    return name;
  }

  const commutesFrom = (start: Value) =>
    commutes((sofar, item) => step(sofar as Value, item), start, valuesIn(batch), new Names());
  const isAsGoodAsOrdered = () =>
    isFold && batch.items.every(isCertain) && starts.length === 1 && commutesFrom(starts[0]);
  const queues = batch.isOrdered || isAsGoodAsOrdered() ? [batch.items] : queuesOf(batch, rough);

  // A place is how many items each queue has given, as the digits of one number.
  let places = 1;
  const units = queues.map(({ length }) => (places *= length + 1) / (length + 1));
  const reached = Array.from({ length: places }, (_, i) => new Set(i === 0 ? values.keys() : []));
  reached.forEach((sofars, place) => {
    rough.hearing.checkTime();
    queues.forEach((queue, i) => {
      const item = queue.at(Math.floor(place / units[i]) % (queue.length + 1));
      if (!item) return;
      const next = reached[place + units[i]];
      for (const sofar of sofars) {
        if (!item.isSure) next.add(sofar);
        for (const value of item.values) next.add(after(sofar, value));
      }
    });
  });
  return Array.from(reached[places - 1], (name) => values.get(name) as Value);
}

/** Items that are alike share a queue. Where that gives too many places, the rarest are made alike. */
function queuesOf({ items }: Batch, rough: RoughRun): Queue[] {
  const groups = new Map<string, RoughItem[]>();
  for (const item of items) {
    const key = `${item.values.map((value) => rough.nameOf(value)).sort()}`;
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  const queues = [...groups.values()].sort((a, b) => b.length - a.length);
  const placesIn = () => queues.reduce((product, { length }) => product * (length + 1), 1);
  while (queues.length > 1 && placesIn() > mostPlaces) queues.push(queues.splice(-2).flat());
  return queues.map((queue) => {
    const values = rough.distinct(queue.flatMap((item) => item.values));
    return queue.map(({ isSure }) => ({ values, isSure }));
  });
}
