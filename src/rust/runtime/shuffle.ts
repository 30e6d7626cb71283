/** Items whose order a search has not settled, and the sequence that holds such items. */
import { once } from "../../base/once.js";
import type { Foresight } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { Iter } from "./iterator.js";
import { OpenOrder } from "./open-order.js";
import { ifPure } from "./rehearsal.js";
import { Rope } from "./rope.js";
import { Sequence, type Value } from "./value.js";

/** The items that some members of an order each give. The groups come as their members do. */
export interface Shuffle {
  readonly order: OpenOrder;
  readonly groups: ReadonlyMap<number, readonly Value[]>;
}

/** The items in an order of their own. */
export function shuffleOf(items: readonly Value[], foresight: Foresight): Shuffle {
  const groups = new Map(items.map((item, member) => [member, [item]]));
  return { order: new OpenOrder(foresight, items), groups };
}

/** Items that come as they are, among others of this order. */
export function fixed(order: OpenOrder, items: readonly Value[]): Shuffle[] {
  return items.map((item) => ({ order, groups: new Map([[0, [item]]]) }));
}

/** What is left of an iterator, if its order is open and its closures are pure. It pulls nothing. */
export function shufflesOf(items: Iter, run: Run): readonly Shuffle[] | undefined {
  return run.choices.foresight && items.isShuffled
    ? ifPure(run, () => items.shuffles())
    : undefined;
}

export function inAnyOrder(shuffles: readonly Shuffle[]): Value[] {
  return shuffles.flatMap(({ groups }) => [...groups.values()].flat());
}

/** Chooses as much of the order as these items show. */
export function settled({ order, groups }: Shuffle): Value[] {
  const members = [...groups].filter(([, items]) => items.length > 0);
  if (members.length < 2) return members.flatMap(([, items]) => items);
  const ranked = order.foresight.likeliest(members.map(([, items]) => items[0]));
  const labels = new Map(ranked.map((i) => [members[i][0], `${members[i][0]}`]));
  const turns = order.labelsInTurn(labels, (left) => [...left.keys()]);
  return [...turns].flatMap((member) => groups.get(Number(member)) ?? []);
}

export function sequenceOf(shuffles: readonly Shuffle[]): Sequence {
  const isOpen = shuffles.some(({ groups }) => groups.size > 1);
  return isOpen ? new OpenSequence(shuffles) : new Sequence(inAnyOrder(shuffles));
}

/** One sequence after another, with no order chosen that was open. */
export function joined(parts: readonly Sequence[]): Sequence {
  const isOpen = (part: Sequence): part is OpenSequence =>
    part instanceof OpenSequence && part.isOpen;
  const order = parts.find(isOpen)?.shuffles[0].order;
  if (!order) return new Sequence(parts.flatMap(({ items }) => [...items]));
  return sequenceOf(
    parts.flatMap((part) => (isOpen(part) ? part.shuffles : fixed(order, [...part.items]))),
  );
}

/** A sequence whose order is chosen when something first reads `items`. */
export class OpenSequence extends Sequence {
  private readonly length: number;
  private readonly front: Value[] = [];
  /** How many of the shuffles `front` holds. */
  private done = 0;

  constructor(readonly shuffles: readonly Shuffle[]) {
    super();
    this.length = inAnyOrder(shuffles).length;
    // A getter on `Sequence` itself would slow every other sequence.
    Object.defineProperty(this, "items", { get: once(() => Rope.of(this.first(this.length))) });
  }

  override get size(): number {
    return this.length;
  }

  get isOpen(): boolean {
    return this.front.length < this.length;
  }

  override iterate(): Iter {
    const items = Iter.indexed(0, this.length, (i) => this.first(i + 1)[i], true);
    return this.isOpen ? items.shuffledAs(() => this.shuffles) : items;
  }

  /** At least so many items. */
  private first(count: number): readonly Value[] {
    for (; this.front.length < count; this.done++) {
      for (const item of settled(this.shuffles[this.done])) this.front.push(item);
    }
    return this.front;
  }
}
