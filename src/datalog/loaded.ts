/** What an engine makes of a program's rules and relations. */
import { aggregatorOf } from "./aggregators.js";
import { clauseOf, type Clause } from "./clause.js";
import { Groups } from "./groups.js";
import type { Fact, Relation } from "./relation.js";
import { Search, type Procedure } from "./search.js";
import { procedureOf, type Database, type Liberties } from "./steps.js";
import type { Rule } from "./syntax.js";
import type { Term } from "./term.js";

export type Listener = (args: readonly Term[]) => void;

export interface Table {
  readonly listener: Listener | undefined;
  readonly relation: Relation;
  readonly arity: number;
  readonly isQueued: boolean;
  /** One for each stratum that the relation's facts set off. */
  readonly readers: Reader[];
  /** How many facts have arrived in this tick. */
  arrived: number;
}

export interface Reader {
  readonly table: Table;
  readonly stratum: Stratum;
  /** The rules to fire, in the order written. */
  readonly triggers: Entrance[];
}

export interface Stratum {
  readonly replaying: LiveRule[];
  /** Those that no fact sets off, and that run once in each tick. */
  readonly unconditional: LiveRule[];
  /** Those that run whole, again and again until nothing is new. */
  readonly repeating: Entrance[];
  readonly aggregating: LiveRule[];
  /** Facts that are not followed at once: inputs, those of earlier strata, and growths. */
  readonly queue: Queue;
}

export class LiveRule {
  readonly groups: Groups | undefined;
  readonly isDeferred: boolean;
  /** The whole body, if the rule also runs with no new fact to set it off. */
  opening: Entrance | undefined;
  /** The last tick in which that happened. */
  openedIn = -1;
  private flattened: Clause | undefined;

  constructor(
    readonly rule: Rule,
    readonly head: Table,
    readonly database: Database,
    readonly liberties: Liberties | undefined,
  ) {
    const aggregator = aggregatorOf(rule);
    const isKept = head.relation.traits.kept ?? false;
    this.groups = aggregator && new Groups(aggregator, rule.head.args.length > 1, isKept);
    this.isDeferred = rule.head.next ?? false;
  }

  get clause(): Clause {
    return (this.flattened ??= clauseOf(this.rule));
  }
}

/** A plan that goes by the sizes of relations is made again each time its uses have grown so much. */
const growthBetweenPlans = 8;

/** One way into a rule's body: by a new fact of one premise, or by none. It is planned when used. */
export class Entrance {
  private procedure: Procedure | undefined;
  /** A search that has ended, and that nothing else knows of. */
  private spare: Search | undefined;
  private uses = 0;
  private nextPlan = 0;

  constructor(
    readonly rule: LiveRule,
    private readonly premise?: number,
  ) {}

  /** Takes back a search that has ended, to use again if it still follows the plan. */
  recycle(search: Search): void {
    if (search.follows(this.procedure as Procedure)) this.spare = search;
  }

  search(horizon: number, trigger?: Fact): Search {
    if (this.uses++ === this.nextPlan) {
      const { clause, database, liberties } = this.rule;
      this.procedure = procedureOf(clause, database, this.premise, liberties);
      const hasChoice = this.procedure.premises > (trigger ? 2 : 1);
      if (hasChoice && liberties?.fanOut) this.nextPlan = this.uses * growthBetweenPlans;
      this.spare = undefined;
    }
    const { spare } = this;
    this.spare = undefined;
    return (
      spare?.restart(horizon, trigger) ?? new Search(this.procedure as Procedure, horizon, trigger)
    );
  }
}

/** Facts that wait their turn, each with who is to read it. It lets go of those that it has given. */
export class Queue {
  private readonly entries: (Fact | Term | Reader | undefined)[] = [];
  private start = 0;
  private end = 0;

  /** Unless it is observed, nothing can tell a fact that is not stored from a copy of it. */
  constructor(private readonly isObserved: boolean) {}

  get isEmpty(): boolean {
    return this.start === this.end;
  }

  /** That of the fact that `take` gives next. */
  get reader(): Reader {
    return this.entries[this.start + 1] as Reader;
  }

  push(fact: Fact, reader: Reader): void {
    this.entries[this.end++] = this.holdsOnlyItem(reader) ? fact.args[0] : fact;
    this.entries[this.end++] = reader;
  }

  take(): Fact {
    const { reader } = this;
    const entry = this.entries[this.start];
    this.entries[this.start] = undefined;
    this.start += 2;
    if (this.start === this.end) this.start = this.end = 0;
    if (!this.holdsOnlyItem(reader)) return entry as Fact;
    // It is the only premise of the rules that read it, so its arrival does not matter.
    const relation = reader.table.relation.name;
    return { relation, args: [entry as Term], arrival: 0, superseded: false };
  }

  clear(): void {
    while (!this.isEmpty) this.take();
  }

  /** All of an edge's items may wait here, and an item alone takes a fraction of the room. */
  private holdsOnlyItem({ table }: Reader): boolean {
    return !this.isObserved && table.arity === 1 && !table.relation.isStored;
  }
}
