/** Sorts items whose order is open, and chooses nothing. Only the order of ties stays open. */
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { fixed, type Shuffle } from "../../../rust/runtime/shuffle.js";
import type { Value } from "../../../rust/runtime/value.js";
import type { Run } from "../../../world/run.js";
import { identical } from "./identical.js";

export type Less = (a: Value, b: Value) => boolean;

interface Member {
  readonly item: Value;
  readonly shuffle: Shuffle;
  readonly member: number;
}

/**
 * Rust asks for a total order, and leaves the result open otherwise. Each item is held to that
 * against so many of those before it.
 */
const neighbours = 12;

/** Each run of tied items, least first. It gives nothing if `less` has effects, or is no order. */
export function ranked(shuffles: readonly Shuffle[], less: Less, run: Run) {
  const members = shuffles.flatMap((shuffle) =>
    [...shuffle.groups].flatMap(([member, items]) =>
      items.map((item) => ({ item, shuffle, member })),
    ),
  );
  return ifPure(run, () => tiesOf(members, less))?.map(regrouped);
}

function tiesOf(members: Member[], less: Less): Member[][] | undefined {
  members.sort((a, b) => (less(a.item, b.item) ? -1 : Number(less(b.item, a.item))));
  const ties: Member[][] = [];
  const ranks: number[] = [];
  for (const [i, { item }] of members.entries()) {
    if (i === 0 || less(members[i - 1].item, item)) ties.push([]);
    ties[ties.length - 1].push(members[i]);
    ranks.push(ties.length);
    for (let j = Math.max(0, i - neighbours); j < i; j++) {
      const earlier = members[j].item;
      if (less(item, earlier) || less(earlier, item) !== ranks[j] < ranks[i]) return undefined;
    }
  }
  return ties;
}

/** Tied items keep the order that they came in, which cannot show if they are all alike. */
function regrouped(tied: readonly Member[]): Shuffle[] {
  const [first] = tied;
  const items = tied.map(({ item }) => item);
  if (items.every((item) => identical(item, first.item))) return fixed(first.shuffle.order, items);
  const parts = new Map<Shuffle, Map<number, Value[]>>();
  for (const { item, shuffle, member } of tied) {
    const groups = parts.get(shuffle) ?? new Map<number, Value[]>();
    parts.set(shuffle, groups.set(member, [...(groups.get(member) ?? []), item]));
  }
  return [...parts].map(([{ order }, groups]) => ({ order, groups }));
}
