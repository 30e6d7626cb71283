/** The items that wait for a fold's closure, and which of them may go in any order. */
import { accumulate } from "../../datalog/aggregators.js";
import type { Aggregator } from "../../datalog/host.js";
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import { ifPure } from "../../rust/runtime/rehearsal.js";
import { OpenSequence } from "../../rust/runtime/shuffle.js";
import { foldedInAnyOrder } from "../../rust/runtime/turns.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Station } from "../machine/station.js";
import { Cell } from "../running/cells.js";
import type { Folding } from "../traits.js";
import { commutes, type FoldStep } from "./commute.js";
import type { Item, Offer } from "./items.js";
import type { Monitor } from "./monitor.js";
import type { Names } from "./names.js";
import type { TickSetting } from "./post.js";

/** The items that go into one accumulator. */
export interface FoldGroup {
  readonly items: Item[];
  /** They may be taken in any order, since that gives the same result or is replaced by `open`. */
  commutes: boolean;
  /** A `Vec` of them, whose order is picked when something first looks at it. */
  open?: Value;
  taken: number;
}

/** For an operator whose closure has shown no effect, and touches only its accumulator. */
export class Fold {
  private groups = new Map<Item, FoldGroup>();
  private arrivals = 0;
  private readonly names: Names;

  constructor(
    private readonly folding: Folding,
    private readonly station: Station<Item>,
    private readonly offer: Offer,
    private readonly monitor: Monitor,
    private readonly setting: TickSetting,
  ) {
    this.names = setting.guide.lessons.names;
  }

  groupOf(item: Item): FoldGroup {
    if (this.arrivals !== this.offer.arrivals) this.regroup();
    return this.groups.get(item) as FoldGroup;
  }

  /** Says that the closure has been given an item that needed no choice. */
  noteTaken(item: Item): void {
    const group = this.groups.get(item);
    if (group?.open && ++group.taken === group.items.length)
      this.cellOf(this.keyOf(item))?.set(group.open);
  }

  /** What the accumulators hold that these items went into. It is all that their order has left. */
  resultsOf(taken: readonly Item[]): (Value | undefined)[][] {
    const keys = new TupleMap<true>();
    const firsts = taken.map((item) => this.keyOf(item)).filter((key) => !keys.swap(key, true));
    return firsts.map((key) => [...key, this.foldOf(key)]);
  }

  private regroup(): void {
    this.arrivals = this.offer.arrivals;
    this.groups = new Map();
    const byKey = new TupleMap<FoldGroup>();
    for (const item of this.offer) {
      const group = byKey.ensure(this.keyOf(item), () => ({
        items: [],
        commutes: false,
        taken: 0,
      }));
      group.items.push(item);
      this.groups.set(item, group);
    }
    for (const group of new Set(this.groups.values())) group.commutes = this.commutes(group);
  }

  private commutes(group: FoldGroup): boolean {
    const { items } = group;
    const { isKeyed } = this.folding;
    const [{ line }] = items;
    if (items.length === 1 || (line && items.every((item) => item.line === line))) return true;
    // Of keys that are equal and yet differ, the first to come is the one that is kept.
    const keys = new Set(items.map((item) => isKeyed && this.names.ofValue(this.keyOf(item)[0])));
    if (keys.size > 1 || keys.has(undefined)) return false;
    const values = items.map(({ value }) => (isKeyed ? (value as Compound).args[1] : value));
    const distinct = new Set(values.map((value) => this.names.ofValue(value)));
    if (distinct.size === 1 && !distinct.has(undefined)) return true;
    const sofar = this.foldOf(this.keyOf(items[0]));
    const result = this.rehearsed(sofar, values);
    if (!(result instanceof OpenSequence)) {
      return result !== undefined || commutes(this.trialStep, sofar, values, this.names);
    }
    // The `Vec` could take any order, and would tell no other reader which one it took.
    const isOwn = !this.setting.plan.nodes.some(({ settles }) => settles);
    if (isOwn && items.every((item) => !item.line)) group.open = result;
    return group.open !== undefined;
  }

  private rehearsed(sofar: Value | undefined, values: readonly Value[]): Value | undefined {
    const { aggregator } = this;
    const { run } = this.setting;
    let result: Value | undefined;
    this.trial(() => {
      const start = sofar ?? ifPure(run, () => (aggregator.start?.() as Cell | undefined)?.get());
      if (start !== undefined) result = foldedInAnyOrder(start, values, aggregator.step, run);
    });
    return result;
  }

  private readonly trialStep: FoldStep = (sofar, item) => {
    let result: Value | undefined;
    this.trial(() => {
      const cell = sofar === undefined ? undefined : new Cell(sofar);
      result = (accumulate(this.aggregator, cell, item) as Cell).get();
    });
    return result;
  };

  private trial(body: () => void): void {
    this.monitor.noteTake(this.station.id);
    this.monitor.run(this.station.id, body, { isTrial: true });
  }

  private get aggregator(): Aggregator {
    return this.station.host.aggregators?.get(this.folding.accumulator) as Aggregator;
  }

  private cellOf(key: readonly Value[]): Cell | undefined {
    return this.station.engine.accumulatorOf(this.folding.relation, key) as Cell | undefined;
  }

  private keyOf({ value }: Item): Value[] {
    return this.folding.isKeyed ? [(value as Compound).args[0]] : [];
  }

  private foldOf(key: readonly Value[]): Value | undefined {
    return this.cellOf(key)?.get();
  }
}
