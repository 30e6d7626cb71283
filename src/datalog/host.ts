import type { Term } from "./term.js";

/** What a language on top of the core lends to its rules, by the names that they use. */
export interface Host {
  /**
   * `Y = f(X)`. A result of `undefined` drops the derivation. A capitalised name, such as `Some`,
   * is called only to build a term: in a pattern it matches any `Compound` of that name.
   */
  readonly functions?: Named<HostFunction>;
  /** `Y = items(X)`, once for each result. The next is pulled when the last has gone its way. */
  readonly generators?: Named<HostGenerator>;
  /** `total(K, f<V>) :- ...` */
  readonly aggregators?: Named<Aggregator>;
  /** `#lattice best f.` */
  readonly lattices?: Named<Lattice>;
}

/** A map, or something that makes only what is asked for. */
export interface Named<T> {
  get(name: string): T | undefined;
}

export type HostFunction = (...args: Term[]) => Term | undefined;
export type HostGenerator = (...args: Term[]) => Iterable<Term>;

/**
 * Relations that the host stores, and may forget parts of. Each is given the arguments that an atom
 * knows, and finds those of the one fact that could match. Their facts set no rule off, and may not
 * be negated. Heads for them are `@next`, and the host collects those with `takePending`.
 */
export type ExternalRelations = ReadonlyMap<string, Finder>;
export type Finder = (known: readonly Term[]) => readonly Term[] | undefined;

export interface Aggregator {
  /** Its accumulator holds each item, so each counts towards the limit on facts. */
  readonly listsItems?: boolean;
  /** Without this, a group's first item is its accumulator, and no items give no fact. */
  start?(): Term;
  /** With no `start`, makes the accumulator of a group's first item. */
  first?(item: Term): Term;
  step(accumulator: Term, item: Term): Term;
  /** Makes the result. Under `#keep`, the accumulator goes on to the next tick. */
  finish?(accumulator: Term): Term;
}

export interface Lattice {
  /** Turns what a head gives into an element of the lattice, if it is not one already. */
  lift?(value: Term): Term;
  /** The least upper bound. It is `current` itself unless there is growth. */
  merge(current: Term, incoming: Term): Term;
}
