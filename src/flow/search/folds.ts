/** The items that wait for a fold's closure, and which of them may go in any order. */
import { accumulate } from "../../datalog/aggregators.js";
import type { Aggregator } from "../../datalog/host.js";
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import { ifPure } from "../../rust/runtime/rehearsal.js";
import { OpenSequence } from "../../rust/runtime/shuffle.js";
import { foldedInAnyOrder } from "../../rust/runtime/turns.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import type { Station } from "../machine/station.js";
import { Cell } from "../running/cells.js";
import type { Folding } from "../traits.js";
import { commutes } from "./commute.js";
import { failed, FoldTable, nothingYet, type FoldStep } from "./fold-table.js";
import type { Lead } from "./guide.js";
import { nameOf, type Item, type Offer } from "./items.js";
import type { Monitor } from "./monitor.js";
import type { Names } from "./names.js";
import { outcomesOf, type Outcome } from "./outcomes.js";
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

/** One way to take all the waiting items of a group. */
export interface Course {
  readonly items: readonly Item[];
  /** For a result that no order is known to give, what the closure gets in place of each item. */
  readonly standIns?: readonly Item[];
}

/** With fewer, it is as quick to try each order. */
const fewestListed = 3;
const mostListed = 200;
const mostProvedInLoop = 4;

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

  /** One course for each result that the group's items could give, the likeliest first. */
  coursesOf(group: FoldGroup, lead: Lead): Iterable<Course> | undefined {
    const { names } = this;
    const queues = [...this.offer.eachQueue()].filter(([it]) => this.groupOf(it) === group);
    const items = queues.flat();
    const isOwn = (item: Item) => this.groupOf(item) === group && nameOf(item, names) !== 0;
    if (items.length < fewestListed || items.length > mostListed) return undefined;
    // A line that holds another key's items ties the two orders together.
    if (!items.every(isOwn) || items.length !== this.waitingIn(group)) return undefined;
    if (!this.hasOneKey(items)) return undefined;
    const listed = this.recall("outcomes", items[0], () => this.outcomes(queues, lead));
    return listed && this.courses(queues, listed);
  }

  private waitingIn(group: FoldGroup): number {
    return [...this.offer].filter((item) => this.groupOf(item) === group).length;
  }

  private outcomes(queues: readonly Item[][], lead: Lead) {
    const table = new FoldTable(this.trialStep, this.names);
    const key = this.keyOf(queues[0][0]);
    const sofar = this.foldOf(key);
    const start = sofar === undefined ? nothingYet : table.add(sofar);
    const named = queues.map((queue) => queue.map((item) => table.add(this.foldedPart(item))));
    const outcomes = start === failed ? undefined : outcomesOf(table, start, named);
    const rankOf = (result: number) =>
      lead.ranksOf([new Sequence([...key, table.valueNamed(result)])])[0];
    return outcomes
      ?.map((outcome) => ({ ...outcome, rank: rankOf(outcome.result) }))
      .sort((a, b) => Number(!a.turns) - Number(!b.turns) || a.rank - b.rank);
  }

  private *courses(queues: readonly Item[][], outcomes: readonly Outcome[]): Generator<Course> {
    const items = queues.flat();
    const byName = new Map(items.map((item) => [this.names.ofValue(this.foldedPart(item)), item]));
    for (const { turns, items: names } of outcomes) {
      const taken = queues.map(() => 0);
      if (turns) yield { items: turns.map((i) => queues[i][taken[i]++]) };
      else yield { items, standIns: names.map((name) => byName.get(name) as Item) };
    }
  }

  /** Each run of a search comes this way again, and a proof can take many calls of the closure. */
  private recall<T>(what: string, item: Item, make: () => T): T {
    const { guide, serial } = this.setting;
    const key = this.keyOf(item).map((it) => this.names.ofValue(it));
    const place = [what, serial, item.edge.id, this.offer.arrivals, this.offer.size, key];
    return guide.lead ? guide.lead.recall(place.join(), make) : make();
  }

  /** Of keys that are equal and yet differ, the first to come is the one that is kept. */
  private hasOneKey(items: readonly Item[]): boolean {
    const { isKeyed } = this.folding;
    const keys = new Set(items.map((item) => isKeyed && this.names.ofValue(this.keyOf(item)[0])));
    return keys.size === 1 && !keys.has(undefined);
  }

  private foldedPart({ value }: Item): Value {
    return this.folding.isKeyed ? (value as Compound).args[1] : value;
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
    const [{ line }] = items;
    if (items.length === 1 || (line && items.every((item) => item.line === line))) return true;
    if (!this.hasOneKey(items)) return false;
    const values = items.map((item) => this.foldedPart(item));
    const distinct = new Set(values.map((value) => this.names.ofValue(value)));
    if (distinct.size === 1 && !distinct.has(undefined)) return true;
    const sofar = this.foldOf(this.keyOf(items[0]));
    const result = this.rehearsed(sofar, values);
    if (!(result instanceof OpenSequence)) {
      // With no lead to recall it, a long proof would be made again in each iteration of each run.
      const { pass, guide } = this.setting;
      if (pass?.block && !guide.lead && items.length > mostProvedInLoop)
        return result !== undefined;
      const prove = () => commutes(this.trialStep, sofar, values, this.names);
      return result !== undefined || this.recall("commutes", items[0], prove);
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
