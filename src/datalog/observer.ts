import type { Clause } from "./clause.js";
import type { Group } from "./groups.js";
import type { Fact } from "./relation.js";
import type { Search } from "./search.js";
import type { Database } from "./steps.js";
import type { Term } from "./term.js";

/**
 * Is told what an engine does, before anything follows from it. Each derivation has an `args` array
 * of its own, by which it is known when it is folded, or when it arrives, in its tick or the next.
 */
export interface Observer {
  /** It reads all the premises and bindings of a derivation, and not only its result. */
  readonly readsGrounds?: boolean;
  attach?(database: Database): void;
  startTick?(): void;
  endTick?(): void;
  /** The host's functions are next called for this search or, with none, to close an aggregation. */
  searching?(clause: Clause, search?: Search): void;
  /** The body holds, with the premises and bindings that the search has at this moment. */
  derived?(args: readonly Term[], clause: Clause, search: Search): void;
  folded?(args: readonly Term[], group: Group): void;
  /** A group's result for this tick. */
  closed?(args: readonly Term[], clause: Clause, group: Group): void;
  /** The relation did not hold it yet. In a lattice, it is `args` merged into `earlier`. */
  arrived?(args: readonly Term[], fact: Fact, earlier?: Fact): void;
}
