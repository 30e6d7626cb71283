import { accumulate } from "./aggregators.js";
import type { Aggregator } from "./host.js";
import type { Fact } from "./relation.js";
import type { Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

export interface Group {
  readonly key: readonly Term[];
  accumulator?: Term;
  /** The group's result in an earlier tick. */
  fact?: Fact;
}

/** The state of one rule with an aggregator in its head. */
export class Groups {
  private readonly groups = new TupleMap<Group>();
  private readonly changed = new Set<Group>();

  /** The latest to be folded into, which with no key is the only one. */
  private latest: Group | undefined;

  constructor(
    private readonly aggregator: Aggregator,
    private readonly isGrouped: boolean,
    private readonly isKept: boolean,
  ) {}

  /** How many things it holds for this tick: its groups, or else each item that they list. */
  held = 0;

  fold(args: readonly Term[]): Group {
    const only = this.isGrouped ? undefined : this.latest;
    const group = (this.latest = only ?? this.change(args.slice(0, -1)));
    group.accumulator = accumulate(this.aggregator, group.accumulator, args[args.length - 1]);
    this.held = this.aggregator.listsItems ? this.held + 1 : this.changed.size;
    return group;
  }

  /** What a group has folded so far, if anything. */
  accumulatorOf(key: readonly Term[]): Term | undefined {
    return this.groups.get(key)?.accumulator;
  }

  /** Ends the tick. Gives each group that changed, in order of its first item, with its fact. */
  *results(): Generator<[Group, Term[]]> {
    const { aggregator } = this;
    if (!this.isGrouped && aggregator.start && !this.groups.get([])) this.change([]);
    for (const group of this.changed) {
      const accumulator = (group.accumulator ??= aggregator.start?.());
      if (accumulator === undefined) continue;
      yield [group, [...group.key, aggregator.finish?.(accumulator) ?? accumulator]];
    }
    this.endTick();
    if (!this.isKept) this.groups.clear();
  }

  clear(): void {
    this.endTick();
    this.groups.clear();
  }

  /** Between ticks: a copy of each group that lasts. */
  save(): Group[] {
    return this.groups.values().map((group) => ({ ...group }));
  }

  restore(saved: readonly Group[]): void {
    this.clear();
    for (const group of saved) this.groups.swap(group.key, { ...group });
  }

  private endTick(): void {
    if (this.changed.size > 0) this.changed.clear();
    this.latest = undefined;
    this.held = 0;
  }

  private change(key: readonly Term[]): Group {
    const group = this.groups.ensure(key, () => ({ key }));
    this.changed.add(group);
    return group;
  }
}
