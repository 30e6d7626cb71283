import type { Lattice } from "./host.js";
import type { Traits } from "./schema.js";
import type { Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

export interface Fact {
  readonly relation: string;
  readonly args: readonly Term[];
  /** Counts up over all the facts of a run. */
  readonly arrival: number;
  /** A lattice or a kept aggregate has a later value for this fact's key. */
  superseded: boolean;
}

/** The facts that have these terms in an index's columns, in order of arrival. */
export type Lookup = (key: readonly Term[]) => readonly Fact[];

interface Index {
  readonly columns: readonly number[];
  readonly groups: TupleMap<Fact[]>;
}

/** The facts of one set, bag or lattice. A bag stores nothing until something looks it up. */
export class Relation {
  private readonly indexes = new Map<string, Index>();
  /** A set's facts by all their arguments, or a lattice's by all but the last. */
  private readonly byKey = new TupleMap<Fact>();
  private stored: Fact[] = [];
  private supersededCount = 0;

  constructor(
    readonly name: string,
    readonly traits: Traits,
    private isStored = !traits.bag,
  ) {}

  get facts(): readonly Fact[] {
    return this.stored.filter((fact) => !fact.superseded);
  }

  /** Must be asked for before any fact is added. */
  indexOn(columns: readonly number[]): Lookup {
    this.isStored = true;
    if (columns.length === 0) return () => this.stored;
    const index = this.indexes.get(columns.join()) ?? { columns, groups: new TupleMap<Fact[]>() };
    this.indexes.set(columns.join(), index);
    return (key) => index.groups.get(key) ?? [];
  }

  /** Gives the new fact, or `undefined` if the relation is no different for it. */
  add(args: readonly Term[], arrival: number): Fact | undefined {
    const { bag, lattice } = this.traits;
    const grown = lattice ? this.growth(lattice, args) : args;
    if (!grown) return undefined;
    const fact = { relation: this.name, args: grown, arrival, superseded: false };
    if (lattice) this.supersede(this.byKey.swap(grown.slice(0, -1), fact));
    else if (!bag && !this.isNewMember(fact)) return undefined;
    if (this.isStored) this.store(fact);
    return fact;
  }

  /** The fact that a lattice would merge these arguments into. */
  latticeValueFor(args: readonly Term[]): Fact | undefined {
    return this.traits.lattice && this.byKey.get(args.slice(0, -1));
  }

  supersede(fact: Fact | undefined): void {
    if (!fact || fact.superseded) return;
    fact.superseded = true;
    this.supersededCount++;
  }

  /** A kept relation only sheds its superseded facts, once they are most of what it stores. */
  startTick(): void {
    const { kept } = this.traits;
    if (this.stored.length === 0 || (kept && this.supersededCount * 2 <= this.stored.length))
      return;
    this.holdOnly(kept ? this.facts : []);
  }

  /** The facts are ones that it has held together. */
  holdOnly(facts: readonly Fact[]): void {
    this.clear();
    for (const fact of facts) {
      fact.superseded = false;
      if (!this.traits.bag) this.byKey.swap(this.keyOf(fact), fact);
      this.store(fact);
    }
  }

  clear(): void {
    if (this.stored.length === 0) return;
    this.stored = [];
    this.supersededCount = 0;
    this.byKey.clear();
    for (const index of this.indexes.values()) index.groups.clear();
  }

  private keyOf({ args }: Fact): readonly Term[] {
    return this.traits.lattice ? args.slice(0, -1) : args;
  }

  private isNewMember(fact: Fact): boolean {
    const member = this.byKey.ensure(fact.args, () => fact);
    if (member.superseded) this.byKey.swap(fact.args, fact);
    return member === fact || member.superseded;
  }

  private growth(lattice: Lattice, args: readonly Term[]): Term[] | undefined {
    const key = args.slice(0, -1);
    const incoming = lattice.lift?.(args[key.length]) ?? args[key.length];
    const current = this.byKey.get(key)?.args[key.length];
    if (current === undefined) return [...key, incoming];
    const merged = lattice.merge(current, incoming);
    return merged === current ? undefined : [...key, merged];
  }

  private store(fact: Fact): void {
    this.stored.push(fact);
    for (const { columns, groups } of this.indexes.values()) {
      const key = columns.map((column) => fact.args[column]);
      groups.ensure(key, () => []).push(fact);
    }
  }
}
