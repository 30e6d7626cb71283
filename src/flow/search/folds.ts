/** The items that wait for a fold's closure, and which of them may go in any order. */
import { accumulate } from "../../datalog/aggregators.js";
import type { Aggregator } from "../../datalog/host.js";
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Station } from "../machine/station.js";
import { Cell } from "../running/cells.js";
import type { Folding } from "../traits.js";
import { commutes, type FoldStep } from "./commute.js";
import type { Item, Offer } from "./items.js";
import type { Monitor } from "./monitor.js";
import type { Names } from "./names.js";

/** The items that go into one accumulator. */
export interface FoldGroup {
  readonly items: Item[];
  /** Every order of them gives the same result. */
  commutes: boolean;
}

/** For an operator whose closure has shown no effect, and touches only its accumulator. */
export class Fold {
  private groups = new Map<Item, FoldGroup>();
  private arrivals = 0;

  constructor(
    private readonly folding: Folding,
    private readonly station: Station<Item>,
    private readonly offer: Offer,
    private readonly monitor: Monitor,
    private readonly names: Names,
  ) {}

  groupOf(item: Item): FoldGroup {
    if (this.arrivals !== this.offer.arrivals) this.regroup();
    return this.groups.get(item) as FoldGroup;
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
      const group = byKey.ensure(this.keyOf(item), () => ({ items: [], commutes: false }));
      group.items.push(item);
      this.groups.set(item, group);
    }
    for (const group of new Set(this.groups.values())) group.commutes = this.commutes(group.items);
  }

  private commutes(items: readonly Item[]): boolean {
    const { isKeyed } = this.folding;
    const [{ line }] = items;
    if (items.length === 1 || (line && items.every((item) => item.line === line))) return true;
    // Of keys that are equal and yet differ, the first to come is the one that is kept.
    const keys = new Set(items.map((item) => isKeyed && this.names.ofValue(this.keyOf(item)[0])));
    if (keys.size > 1 || keys.has(undefined)) return false;
    const values = items.map(({ value }) => (isKeyed ? (value as Compound).args[1] : value));
    const distinct = new Set(values.map((value) => this.names.ofValue(value)));
    if (distinct.size === 1 && !distinct.has(undefined)) return true;
    return commutes(this.trialStep, this.foldOf(this.keyOf(items[0])), values, this.names);
  }

  private readonly trialStep: FoldStep = (sofar, item) => {
    const { host, id } = this.station;
    const aggregator = host.aggregators?.get(this.folding.accumulator) as Aggregator;
    let result: Value | undefined;
    const fold = () => {
      const cell = sofar === undefined ? undefined : new Cell(sofar);
      result = (accumulate(aggregator, cell, item) as Cell).get();
    };
    this.monitor.noteTake(id);
    this.monitor.run(id, fold, { isTrial: true });
    return result;
  };

  private keyOf({ value }: Item): Value[] {
    return this.folding.isKeyed ? [(value as Compound).args[0]] : [];
  }

  private foldOf(key: readonly Value[]): Value | undefined {
    return (
      this.station.engine.accumulatorOf(this.folding.relation, key) as Cell | undefined
    )?.get();
  }
}
