/**
 * Runs a loop over items whose order is open, if each turn does the same wherever it comes. A turn
 * may print, change its own item, and add, push or insert into a variable that no turn reads.
 */
import { Compound } from "../../datalog/term.js";
import type { Run } from "../../world/run.js";
import type { IntegerRange } from "../types/scalars.js";
import type { Iter } from "./iterator.js";
import { fits, integerRange } from "./numbers.js";
import type { OpenOrder } from "./open-order.js";
import { textsInTurn } from "./printer.js";
import { Rehearsal } from "./rehearsal.js";
import { fixed, OpenSequence, sequenceOf, shuffleOf, shufflesOf, type Shuffle } from "./shuffle.js";
import { currentWatcher, type Preview } from "./touch.js";
import {
  Handle,
  Place,
  Slot,
  withFields,
  type Native,
  type Sequence,
  type Value,
} from "./value.js";

/** What the turns add to a variable, and what they take from it. */
interface Tally {
  readonly range: IntegerRange;
  gains: bigint;
  losses: bigint;
}

type Sized = Native & { readonly size: number };

interface Turn {
  readonly member: number;
  readonly text: string;
  readonly pushes: ReadonlyMap<Slot, readonly Value[]>;
}

/** The turns that one shuffle gives. */
interface Stretch {
  readonly order: OpenOrder;
  readonly turns: readonly Turn[];
}

class Turns extends Rehearsal {
  private readonly tallies = new Map<Slot, Tally>();
  private readonly lists = new Set<Slot>();
  /** Each set or map that is inserted into, with the new keys so far. */
  private readonly drafts = new Map<Slot, Sized>();
  private pushes = new Map<Slot, Value[]>();
  /** The `&mut` in an item is that turn's alone, so the turn is given a copy to change. */
  private readonly loans: { place: Place; before: Value; copy: Slot }[] = [];

  /** Whether the addition is put off until every turn has been rehearsed. */
  add(place: Place, amount: bigint, range: IntegerRange): boolean {
    if (!this.isOlder(place)) return false;
    const tally = this.tallies.get(place) ?? { range, gains: 0n, losses: 0n };
    tally[amount > 0n ? "gains" : "losses"] += amount;
    this.tallies.set(place, tally);
    return true;
  }

  /** As `add`. */
  push(place: Place, item: Value): boolean {
    if (!this.isOlder(place)) return false;
    this.lists.add(place);
    if (!this.pushes.get(place)?.push(item)) this.pushes.set(place, [item]);
    return true;
  }

  /** As `add`. A key that is new after all the turns so far is new in any order. */
  insert<C extends Sized>(place: Place<C>, grow: (collection: C) => C): boolean {
    if (!this.isOlder(place)) return false;
    const before = (this.drafts.get(place) ?? place.peek()) as C;
    const after = grow(before);
    if (after.size > before.size) this.drafts.set(place, after);
    return after.size > before.size;
  }

  rehearse({ order, groups }: Shuffle, body: (item: Value) => unknown): Stretch | undefined {
    const turns: Turn[] = [];
    for (const [member, items] of groups) {
      const pushes = (this.pushes = new Map());
      const rehearsed = this.of(() => items.forEach((item) => body(this.lent(item))));
      if (!rehearsed) return undefined;
      turns.push({ member, text: rehearsed.text, pushes });
    }
    return { order, turns };
  }

  /** No turn sees what was put off, no order overflows, and no copy outlives its turn. */
  get areIndependent(): boolean {
    const isSafe = ([slot, { range, gains, losses }]: [Slot, Tally]) =>
      [gains, losses].every((change) => fits((slot.get() as bigint) + change, range));
    const collections = [...this.lists, ...this.drafts.keys()];
    return (
      ![...this.tallies.keys(), ...collections].some((slot) => this.reads.has(slot)) &&
      [...this.tallies].every(isSafe) &&
      (collections.length === 0 || this.loans.length === 0)
    );
  }

  changesOnly(slot: Slot): boolean {
    return [...this.tallies.keys(), ...this.lists, ...this.drafts.keys()].every(
      (it) => it === slot,
    );
  }

  commit(stretches: readonly Stretch[]): void {
    for (const { place, before, copy } of this.loans) {
      if (!Object.is(copy.get(), before)) place.set(copy.get());
    }
    for (const [slot, { gains, losses }] of this.tallies) {
      slot.set((slot.get() as bigint) + gains + losses);
    }
    for (const [slot, draft] of this.drafts) slot.set(draft);
    for (const slot of this.lists) {
      const list = slot.get() as Sequence;
      const isOpen = list instanceof OpenSequence && list.isOpen;
      const before = isOpen ? list.shuffles : fixed(stretches[0].order, [...list.items]);
      const pushed = stretches.map(({ order, turns }) => ({
        order,
        groups: new Map(turns.map(({ member, pushes }) => [member, pushes.get(slot) ?? []])),
      }));
      slot.set(sequenceOf([...before, ...pushed]));
    }
  }

  private isOlder(place: Place): place is Slot {
    return place instanceof Slot && place.born <= this.start;
  }

  private lent(item: Value): Value {
    if (item instanceof Compound && item.args.some((part) => part instanceof Place)) {
      const parts = item.args.map((part) => this.lent(part));
      return withFields(item, parts);
    }
    if (!(item instanceof Place) || item instanceof Handle) return item;
    const before = item.get();
    const copy = new Slot(before);
    this.loans.push({ place: item, before, copy });
    return copy;
  }
}

/** Whether `place += amount`, or the like, is left to the loop that is being rehearsed. */
export function isPutOff(
  place: Place,
  { operator, scalar }: { readonly operator: string; readonly scalar: string },
  amount: Value,
): boolean {
  const loop = currentWatcher();
  if (!(loop instanceof Turns) || typeof amount !== "bigint") return false;
  if (operator !== "+" && operator !== "-") return false;
  return loop.add(place, operator === "+" ? amount : -amount, integerRange(scalar));
}

export function isPushPutOff(place: Place, item: Value): boolean {
  const loop = currentWatcher();
  return loop instanceof Turns && loop.push(place, item);
}

export function isInsertPutOff<C extends Sized>(place: Place<C>, grow: (collection: C) => C) {
  const loop = currentWatcher();
  return loop instanceof Turns && loop.insert(place, grow);
}

/**
 * What a fold gives for these items in any order, if its step does no more than a turn may. Where
 * the step pushes, that is a sequence whose order is still open.
 */
export function foldedInAnyOrder(
  start: Value,
  items: readonly Value[],
  step: (sofar: Place, item: Value) => unknown,
  run: Run,
): Value | undefined {
  const { foresight } = run.choices;
  if (!foresight) return undefined;
  const sofar = new Slot(start);
  const loop = new Turns(run);
  const stretch = loop.rehearse(shuffleOf(items, foresight), (item) => step(sofar, item));
  if (!stretch?.turns.every(({ text }) => text === "")) return undefined;
  if (!loop.areIndependent || !loop.changesOnly(sofar)) return undefined;
  loop.commit([stretch]);
  return sofar.get();
}

/** A turn that reads nothing prints the same whenever it comes, so it is rehearsed only once. */
function previewOf(body: (item: Value) => unknown, run: Run): Preview {
  const known = new Map<Value, string | undefined>();
  return (item) => {
    if (!run.trace.isDirect) return undefined;
    if (known.has(item)) return known.get(item);
    const rehearsal = new Rehearsal(run);
    const text = rehearsal.of(() => body(item))?.text;
    if (text === undefined || rehearsal.reads.size === 0) known.set(item, text);
    return text;
  };
}

/** Gives false, having done nothing, if the loop must be run in earnest. */
export function tookTurns(items: Iter, body: (item: Value) => unknown, run: Run): boolean {
  items.cursor.previewedBy?.(previewOf(body, run));
  const shuffles = shufflesOf(items, run);
  if (!shuffles) return false;
  const loop = new Turns(run);
  const stretches: Stretch[] = [];
  for (const shuffle of shuffles) {
    const stretch = loop.rehearse(shuffle, body);
    if (!stretch) return false;
    stretches.push(stretch);
  }
  if (!loop.areIndependent) return false;
  loop.commit(stretches);
  for (const { order, turns } of stretches) {
    const texts = new Map(turns.map(({ member, text }) => [member, text]));
    for (const text of textsInTurn(order, texts, run)) run.trace.print("stdout", text);
  }
  return true;
}
