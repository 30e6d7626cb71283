/**
 * Pipelined semi-naive evaluation. Within a stratum: take one new fact, fire the rules that it
 * completes, and follow their results depth first. `naive.ts` defines what the result must be.
 */
import { aggregatorOf } from "./aggregators.js";
import { clauseOf, type Clause } from "./clause.js";
import { located } from "../base/errors.js";
import { Groups, type Group } from "./groups.js";
import type { ExternalRelations } from "./host.js";
import { checkLimit, type Limits } from "../base/limits.js";
import type { Observer } from "./observer.js";
import { buildAll } from "./pattern.js";
import { isPremise } from "./plan.js";
import { Relation, type Fact, type Lookup } from "./relation.js";
import { schemaOf, type Schema } from "./schema.js";
import { Search, type Step } from "./search.js";
import { stepsOf, type Database } from "./steps.js";
import { stratify, type Barrier } from "./stratify.js";
import { signatureOf, type Atom, type Program, type Rule } from "./syntax.js";
import type { Term } from "./term.js";

export interface EngineOptions {
  readonly limits: Limits;
  readonly barriers?: readonly Barrier[];
  /** Stores even the bags that no rule looks up, so that `facts` lists them. */
  readonly storeBags?: boolean;
  readonly observer?: Observer;
  /** The facts of these relations wait their turn in a queue, where others are followed at once. */
  readonly queued?: ReadonlySet<string>;
  readonly external?: ExternalRelations;
  /** What to tell of each new fact of a relation. */
  readonly listeners?: ReadonlyMap<string, Listener>;
}

export type Listener = (args: readonly Term[]) => void;

export interface Table {
  readonly listener?: Listener;
  readonly relation: Relation;
  readonly isQueued: boolean;
  /** For each stratum that reads the relation, the rules to fire, in the order written. */
  readonly readers: Map<Stratum, Trigger[]>;
}

interface Trigger {
  readonly rule: LiveRule;
  readonly steps: readonly Step[];
}

export interface LiveRule {
  readonly clause: Clause;
  readonly head: Table;
  readonly groups?: Groups;
  /** The whole body, if the rule also runs with no new fact to set it off. */
  opening?: readonly Step[];
  /** The last tick in which that happened. */
  openedIn: number;
}

export interface Stratum {
  readonly replaying: LiveRule[];
  readonly unconditional: LiveRule[];
  readonly aggregating: LiveRule[];
  /** Facts that are not followed at once: inputs, those of earlier strata, and growths. */
  readonly queue: [Fact, readonly Trigger[]][];
}

/** All that an engine carries from one tick into the next. */
export interface Lasting {
  readonly tick: number;
  readonly arrivals: number;
  readonly inbox: readonly [Table, readonly Term[]][];
  readonly kept: readonly (readonly [Relation, readonly Fact[]])[];
  readonly folded: readonly (readonly [Groups, readonly Group[]])[];
}

export class Engine implements Database {
  readonly limits: Limits;
  readonly external?: ExternalRelations;
  /** How many ticks have ended. */
  tick = 0;
  firstNew = 0;
  private arrivals = 0;
  private factsInTick = 0;
  private readonly schema: Schema;
  private readonly observer: Observer | undefined;
  private readonly tables = new Map<string, Table>();
  protected readonly strata: readonly Stratum[];
  protected readonly stack: [LiveRule, Search][] = [];
  private inbox: [Table, readonly Term[]][] = [];

  /** Throws `Invalid` for an unsafe rule, and `Unstratified` for a cycle that has no meaning. */
  constructor(
    program: Program,
    private readonly options: EngineOptions,
    strata?: readonly (readonly Rule[])[],
  ) {
    this.limits = options.limits;
    this.external = options.external;
    this.observer = options.observer;
    this.observer?.attach?.(this);
    this.schema = schemaOf(program);
    strata ??= stratify(program.rules, this.schema, options.barriers);
    this.strata = strata.map((rules) => this.loadStratum(rules));
  }

  /** The fact arrives at the start of the next tick. */
  insert(relation: string, args: readonly Term[]): void {
    this.inbox.push([this.tableOf({ relation, args }), args]);
  }

  /** The fact arrives in this tick. No stratum that reads it may have ended. */
  feed(relation: string, args: readonly Term[]): void {
    this.admit(this.tableOf({ relation, args }), args);
  }

  /** Between ticks, empties kept relations, with what waits for them and what was folded into them. */
  forget(names: readonly string[]): void {
    const isNamed = ({ relation }: Table) => names.includes(relation.name);
    for (const table of this.tables.values()) if (isNamed(table)) table.relation.clear();
    for (const { aggregating } of this.strata) {
      for (const { head, groups } of aggregating) if (isNamed(head)) groups?.clear();
    }
    this.inbox = this.inbox.filter(([table]) => !isNamed(table));
  }

  /** The relations for which facts wait, from `insert` or from `@next` heads. */
  get pending(): ReadonlySet<string> {
    return new Set(this.inbox.map(([table]) => table.relation.name));
  }

  /** Hands over the facts that wait, which then do not arrive. */
  takePending(): Pick<Fact, "relation" | "args">[] {
    const { inbox } = this;
    this.inbox = [];
    return inbox.map(([{ relation }, args]) => ({ relation: relation.name, args }));
  }

  /** What held at the end of the last tick, each relation's facts in order of arrival. */
  facts(name?: string): Fact[] {
    const facts: Fact[] = [];
    for (const { relation } of this.tables.values()) {
      if (name !== undefined && relation.name !== name) continue;
      for (const fact of relation.facts) facts.push(fact);
    }
    return facts;
  }

  /** Runs one tick to its fixpoint. Gives the number of facts that arrived in it. */
  runTick(): number {
    this.startTick();
    for (const stratum of this.strata) this.runStratum(stratum);
    return this.endTick();
  }

  /** Forgets every fact, so that the same rules can run again from their first tick. */
  restart(): void {
    [this.tick, this.arrivals, this.inbox, this.stack.length] = [0, 0, [], 0];
    for (const { relation } of this.tables.values()) relation.clear();
    for (const { replaying, unconditional, aggregating, queue } of this.strata) {
      for (const rule of [...replaying, ...unconditional]) rule.openedIn = -1;
      for (const { groups } of aggregating) groups?.clear();
      queue.length = 0;
    }
  }

  /** Between ticks. A term that can change in place is its owner's to save. */
  save(): Lasting {
    const relations = Array.from(this.tables.values(), ({ relation }) => relation);
    const groups = this.strata.flatMap((it) => it.aggregating.flatMap((rule) => rule.groups ?? []));
    return {
      tick: this.tick,
      arrivals: this.arrivals,
      inbox: [...this.inbox],
      kept: relations.filter(({ traits }) => traits.kept).map((it) => [it, it.facts]),
      folded: groups.map((it) => [it, it.save()]),
    };
  }

  restore({ tick, arrivals, inbox, kept, folded }: Lasting): void {
    this.restart();
    [this.tick, this.arrivals, this.inbox] = [tick, arrivals, [...inbox]];
    for (const [relation, facts] of kept) relation.holdOnly(facts);
    for (const [groups, saved] of folded) groups.restore(saved);
  }

  indexOn(atom: Atom, columns: readonly number[]): Lookup {
    return this.tableOf(atom).relation.indexOn(columns);
  }

  protected startTick(): void {
    this.observer?.startTick?.();
    for (const { relation } of this.tables.values()) relation.startTick();
    this.firstNew = this.arrivals;
    this.factsInTick = 0;
    for (const [table, args] of this.inbox.splice(0)) this.admit(table, args);
  }

  protected endTick(): number {
    this.observer?.endTick?.();
    this.tick++;
    return this.arrivals - this.firstNew;
  }

  private runStratum(stratum: Stratum): void {
    for (const rule of stratum.replaying) this.open(rule, stratum);
    this.drainQueue(stratum);
    for (const rule of stratum.unconditional) {
      if (this.tick === 0 || rule.clause.rule.body.length > 0) this.open(rule, stratum);
    }
    this.drainQueue(stratum);
    for (const rule of stratum.aggregating) this.close(rule);
  }

  private open(rule: LiveRule, stratum: Stratum): void {
    this.pushOpening(rule);
    this.follow(stratum);
  }

  private drainQueue(stratum: Stratum): void {
    if (stratum.queue.length === 0) return;
    for (const [fact, triggers] of stratum.queue) {
      if (fact.superseded) continue;
      this.pushTriggers(fact, triggers);
      this.follow(stratum);
    }
    stratum.queue.length = 0;
  }

  protected pushTriggers(fact: Fact, triggers: readonly Trigger[]): void {
    for (let i = triggers.length - 1; i >= 0; i--) {
      const { rule, steps } = triggers[i];
      this.stack.push([rule, new Search(steps, fact.arrival, fact)]);
      // A rule that replays old facts does so before it takes a new one.
      this.pushOpening(rule);
    }
  }

  protected pushOpening(rule: LiveRule): void {
    if (!rule.opening || rule.openedIn === this.tick) return;
    rule.openedIn = this.tick;
    this.stack.push([rule, new Search(rule.opening, this.firstNew - 1)]);
  }

  private follow(stratum: Stratum): void {
    while (this.stack.length > 0) this.advance(stratum);
  }

  /** Takes the latest search to its next solution. */
  protected advance(stratum: Stratum): void {
    const { stack } = this;
    const [rule, search] = stack[stack.length - 1];
    try {
      this.observer?.searching?.(rule.clause, search);
      const found = search.next();
      if (search.isExhausted) stack.pop();
      if (found) this.derive(rule, search, stratum);
    } catch (error) {
      stack.length = 0;
      throw locatedAt(rule.clause.rule, error);
    }
  }

  private derive(rule: LiveRule, search: Search, stratum: Stratum): void {
    const { clause, groups } = rule;
    const args = buildAll(clause.outputs, search.bindings, this.limits);
    this.observer?.derived?.(args, clause, search);
    if (groups) {
      this.countFact();
      const group = groups.fold(args);
      this.observer?.folded?.(args, group);
    } else {
      this.conclude(rule, args, stratum);
    }
  }

  /** Concludes an aggregation. In a kept relation, a group's result replaces its last one. */
  protected close(rule: LiveRule): void {
    reportingAt(rule.clause.rule, () => {
      this.observer?.searching?.(rule.clause);
      for (const [group, args] of rule.groups?.results() ?? []) {
        this.observer?.closed?.(args, rule.clause, group);
        rule.head.relation.supersede(group.fact);
        group.fact = this.conclude(rule, args);
      }
    });
  }

  private conclude({ clause, head }: LiveRule, args: Term[], running?: Stratum) {
    return clause.rule.head.next ? this.defer(head, args) : this.admit(head, args, running);
  }

  private defer(table: Table, args: readonly Term[]): undefined {
    this.countFact();
    this.inbox.push([table, args]);
  }

  protected admit(
    { relation, isQueued, readers, listener }: Table,
    args: readonly Term[],
    running?: Stratum,
  ) {
    const earlier = this.observer && relation.latticeValueFor(args);
    const fact = relation.add(args, this.arrivals);
    if (!fact) return undefined;
    this.observer?.arrived?.(args, fact, earlier);
    listener?.(args);
    this.arrivals++;
    this.countFact();
    for (const [stratum, triggers] of readers) {
      if (stratum === running && !isQueued) this.pushTriggers(fact, triggers);
      else stratum.queue.push([fact, triggers]);
    }
    return fact;
  }

  private countFact(): void {
    checkLimit(this.limits, "facts", ++this.factsInTick);
  }

  private loadStratum(rules: readonly Rule[]): Stratum {
    const stratum = { replaying: [], unconditional: [], aggregating: [], queue: [] };
    for (const rule of rules) reportingAt(rule, () => this.load(clauseOf(rule), stratum));
    return stratum;
  }

  private load(clause: Clause, stratum: Stratum): void {
    const head = this.tableOf(clause.rule.head);
    const aggregator = aggregatorOf(clause.rule);
    const isKept = head.relation.traits.kept ?? false;
    const groups = aggregator && new Groups(aggregator, clause.outputs.length > 1, isKept);
    const rule: LiveRule = { clause, head, groups, openedIn: -1 };
    if (groups) stratum.aggregating.push(rule);

    const premises = clause.goals.filter(isPremise);
    for (const premise of premises.filter(({ atom }) => atom.view !== "old")) {
      if (this.external?.has(premise.atom.relation)) continue;
      const { readers } = this.tableOf(premise.atom);
      const trigger = { rule, steps: stepsOf(clause, this, premise) };
      if (!readers.get(stratum)?.push(trigger)) readers.set(stratum, [trigger]);
    }

    const atoms = premises.map(({ atom }) => atom);
    const replays =
      atoms.some(({ view }) => view === "all" || view === "old") &&
      atoms.every(({ relation, view }) => view !== "new" && this.schema(relation).kept);
    if (replays) stratum.replaying.push(rule);
    if (atoms.length === 0) stratum.unconditional.push(rule);
    if (replays || atoms.length === 0) rule.opening = stepsOf(clause, this);
  }

  protected tableOf(atom: { relation: string; args: readonly unknown[] }): Table {
    const known = this.tables.get(signatureOf(atom));
    if (known) return known;
    const relation = new Relation(
      atom.relation,
      this.schema(atom.relation),
      this.options.storeBags,
    );
    // Growths go breadth first: depth first, shortest paths can take exponential time.
    const isQueued = !!relation.traits.lattice || !!this.options.queued?.has(atom.relation);
    const listener = this.options.listeners?.get(atom.relation);
    const table = { relation, isQueued, readers: new Map(), listener };
    this.tables.set(signatureOf(atom), table);
    return table;
  }
}

function locatedAt({ span }: Rule, error: unknown): unknown {
  return span ? located(error, span) : error;
}

function reportingAt(rule: Rule, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw locatedAt(rule, error);
  }
}
