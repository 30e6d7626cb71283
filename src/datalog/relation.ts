import { Chains, nowhere } from "./chains.js";
import type { Lattice } from "./host.js";
import type { Traits } from "./schema.js";
import { Compound, hashTerms, mixIn, sameTerms, type Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

export interface Fact {
  readonly relation: string;
  readonly args: readonly Term[];
  /** Counts up over all the facts of a run. */
  readonly arrival: number;
  /** A lattice or a kept aggregate has a later value for this fact's key. */
  superseded: boolean;
}

/** A place in a fact: a column, and then an argument of each compound term on the way down. */
export type Path = readonly number[];

/** Walks, in order of arrival, the facts whose terms at some paths have a given hash. */
export interface Lookup {
  first(hash: number): number;
  after(position: number): number;
  factAt(position: number): Fact;
}

/** It takes in a relation's latest facts only when it is read, so one that is not costs nothing. */
export class Index implements Lookup {
  private readonly chains = new Chains();
  private facts: readonly Fact[] = [];
  private taken = 0;

  constructor(
    private readonly paths: readonly Path[],
    /** It leaves out the facts of earlier ticks. */
    readonly isOfNew: boolean,
  ) {}

  /** How many facts share a key, on average. */
  get fanOut(): number {
    this.catchUp();
    return this.facts.length / Math.max(1, this.chains.count);
  }

  first(hash: number): number {
    if (this.taken < this.facts.length) this.catchUp();
    return this.chains.first(hash);
  }

  after(position: number): number {
    return this.chains.after(position);
  }

  factAt(position: number): Fact {
    return this.facts[position];
  }

  /** Takes in the next fact, whose hash the caller has already. */
  take(hash: number): void {
    this.chains.add(hash, this.taken++);
  }

  restart(facts: readonly Fact[], from: number): void {
    this.chains.clear();
    this.facts = facts;
    this.taken = from;
  }

  private catchUp(): void {
    const { facts, paths } = this;
    while (this.taken < facts.length) {
      const { args } = facts[this.taken];
      let hash = 0;
      for (let i = 0; i < paths.length; i++) hash = mixIn(hash, termAt(args, paths[i]));
      this.take(hash >> 1);
    }
  }
}

/** A fact of another shape matches nothing, so any term will do for it. */
function termAt(args: readonly Term[], path: Path): Term {
  let term = args[path[0]];
  for (let i = 1; i < path.length && term instanceof Compound; i++)
    term = term.args[path[i]] ?? term;
  return term;
}

/** The facts of one set, bag or lattice. */
export class Relation {
  /** A bag stores nothing unless something looks it up. */
  isStored: boolean;
  private readonly isBag: boolean;
  private readonly lattice: Lattice | undefined;
  private readonly indexes: Index[] = [];
  private named: Map<string, Index> | undefined;
  /** A set's index on all of its columns. */
  private members: Index | undefined;
  /** A lattice's facts by all of their arguments but the last. */
  private readonly byKey: TupleMap<Fact> | undefined;
  private stored: Fact[] = [];
  /** Where this tick's facts begin. */
  private firstNew = 0;
  private supersededCount = 0;

  constructor(
    readonly name: string,
    readonly traits: Traits,
    storesBag = false,
  ) {
    this.isBag = traits.bag ?? false;
    this.lattice = traits.lattice;
    this.byKey = traits.lattice && new TupleMap();
    this.isStored = storesBag || !this.isBag;
  }

  get facts(): readonly Fact[] {
    if (this.supersededCount === 0) return this.stored.slice();
    return this.stored.filter((fact) => !fact.superseded);
  }

  get size(): number {
    return this.stored.length;
  }

  indexOn(paths: readonly Path[], isOfNew = false): Index {
    const name = `${isOfNew} ${paths.join(" ")}`;
    let index = (this.named ??= new Map()).get(name);
    if (!index) {
      index = new Index(paths, isOfNew);
      index.restart(this.stored, isOfNew ? this.firstNew : 0);
      this.named.set(name, index);
      this.indexes.push(index);
    }
    return index;
  }

  /** Gives the new fact, or `undefined` if the relation is no different for it. */
  add(given: readonly Term[], arrival: number): Fact | undefined {
    const { lattice } = this;
    const args = lattice ? this.growth(lattice, given) : given;
    if (!args || !(this.isBag || lattice || this.enrols(args))) return undefined;
    if (!this.isStored) return { relation: this.name, args, arrival, superseded: false };
    // V8 learns which literals make lasting objects, so this is not the one above.
    const fact = { relation: this.name, args, arrival, superseded: false };
    this.supersede(this.byKey?.swap(args.slice(0, -1), fact));
    this.stored.push(fact);
    return fact;
  }

  /** The fact that a lattice would merge these arguments into. */
  latticeValueFor(args: readonly Term[]): Fact | undefined {
    return this.byKey?.get(args.slice(0, -1));
  }

  supersede(fact: Fact | undefined): void {
    if (!fact || fact.superseded) return;
    fact.superseded = true;
    this.supersededCount++;
  }

  /** A kept relation only sheds its superseded facts, once they are most of what it stores. */
  startTick(): void {
    if (!this.traits.kept) this.clear();
    else if (this.supersededCount * 2 > this.stored.length) this.holdOnly(this.facts);
    else this.ageFacts();
  }

  /** The facts are ones that it has held together. */
  holdOnly(facts: readonly Fact[]): void {
    this.clear();
    for (const fact of facts) {
      fact.superseded = false;
      this.byKey?.swap(fact.args.slice(0, -1), fact);
      this.stored.push(fact);
    }
    this.ageFacts();
  }

  clear(): void {
    if (this.stored.length === 0) return;
    this.stored = [];
    this.firstNew = this.supersededCount = 0;
    this.byKey?.clear();
    for (const index of this.indexes) index.restart(this.stored, 0);
  }

  private ageFacts(): void {
    this.firstNew = this.stored.length;
    for (const index of this.indexes) if (index.isOfNew) index.restart(this.stored, this.firstNew);
  }

  /** Whether a set lacks the fact. If so, it must be the next that is stored. */
  private enrols(args: readonly Term[]): boolean {
    const members = (this.members ??= this.indexOn(Array.from(args.keys(), (column) => [column])));
    const hash = hashTerms(args);
    for (let at = members.first(hash); at !== nowhere; at = members.after(at)) {
      const member = this.stored[at];
      if (!member.superseded && sameTerms(member.args, args)) return false;
    }
    members.take(hash);
    return true;
  }

  private growth(lattice: Lattice, args: readonly Term[]): Term[] | undefined {
    const key = args.slice(0, -1);
    const incoming = lattice.lift?.(args[key.length]) ?? args[key.length];
    const current = this.byKey?.get(key)?.args[key.length];
    if (current === undefined) return [...key, incoming];
    const merged = lattice.merge(current, incoming);
    return merged === current ? undefined : [...key, merged];
  }
}
