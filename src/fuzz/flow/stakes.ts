/** The ways in which an engine's scheduler or its hash order can let a bug strike. */
import type { Timeline } from "./rewiring.js";
import type { Step } from "./sketch.js";

/** The items that a bug may lose, repeat or delay at one operator. */
export type Stake = readonly [Step, Timeline];

/**
 * Gives each choice of what is struck, leaving out the operators that it spares. The bug strikes all
 * that is at stake in a tick together, or each item on its own.
 */
export function* strikesOn(stakes: readonly Stake[], by: "tick" | "item"): Iterable<Stake[]> {
  const chanceOf = (stake: number, tick: number, item: number) =>
    [stake, tick, by === "item" ? item : 0].join();
  const chances = stakes.flatMap(([, timeline], stake) =>
    timeline.flatMap((items, tick) => items.map((_, item) => chanceOf(stake, tick, item))),
  );
  for (const struck of subsetsOf([...new Set(chances)])) {
    yield stakes
      .map(([step, timeline], stake): Stake => [
        step,
        timeline.map((items, tick) =>
          items.filter((_, item) => struck.includes(chanceOf(stake, tick, item))),
        ),
      ])
      .filter(([, timeline]) => timeline.flat().length > 0);
  }
}

export function onlyIn(timeline: Timeline, isKept: (tick: number) => boolean): Timeline {
  return timeline.map((items, tick) => (isKept(tick) ? items : []));
}

/** All but the empty one, the whole list first. */
export function* subsetsOf<T>(items: readonly T[]): Iterable<T[]> {
  for (let bits = 2 ** items.length - 1; bits > 0; bits--) {
    yield items.filter((_, index) => Math.floor(bits / 2 ** index) % 2 === 1);
  }
}
