/**
 * Pipelined semi-naive evaluation. Within a stratum: take one new fact, fire the rules that it
 * completes, and follow their results depth first. `naive.ts` defines what the result must be.
 */
import { concatenated } from "../base/concatenated.js";
import { located } from "../base/errors.js";
import type { Group, Groups } from "./groups.js";
import type { ExternalRelations } from "./host.js";
import { checkMemory, limitReached, type Limits } from "../base/limits.js";
import { Entrance, LiveRule, Queue } from "./loaded.js";
import type { Listener, Stratum, Table } from "./loaded.js";
import type { Observer } from "./observer.js";
import { buildAll } from "./pattern.js";
import { checkSafety, type FanOut } from "./plan.js";
import { Relation, type Fact, type Index, type Path } from "./relation.js";
import { schemaOf, type Schema } from "./schema.js";
import type { Search } from "./search.js";
import { withShortcuts, type Arrangement } from "./shortcuts.js";
import type { Database, Liberties } from "./steps.js";
import { stratify, type Barrier } from "./stratify.js";
import { atomsOf, premisesIn, type AtomLiteral, type Program, type Rule } from "./syntax.js";
import type { Term } from "./term.js";

export interface EngineOptions {
  readonly limits: Limits;
  readonly barriers?: readonly Barrier[];
  /** Stores even the bags that no rule looks up, so that `facts` lists them. */
  readonly storeBags?: boolean;
  /** Only which facts hold will be read, not their order, and the rules call no host. */
  readonly takesShortcuts?: boolean;
  readonly observer?: Observer;
  /** The facts of these relations wait their turn in a queue, where others are followed at once. */
  readonly queued?: ReadonlySet<string>;
  readonly external?: ExternalRelations;
  /** What to tell of each new fact of a relation. */
  readonly listeners?: ReadonlyMap<string, Listener>;
}

/** The searches under way, of which only the latest goes on. */
interface Stack {
  readonly entrance: Entrance;
  readonly search: Search;
  readonly below: Stack | undefined;
}

/** Each trigger needs a plan as long as the body, so a rule with more is best run whole. */
const mostTriggers = 100;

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
  epoch = 0;
  firstNew = 0;
  effort = 0;
  spared = 0;
  readonly keepsGrounds: boolean;
  readonly fanOut: FanOut | undefined;
  private arrivals = 0;
  /** How many of this tick's facts are stored or waiting, and how many it has derived in all. */
  private held = 0;
  private derived = 0;
  private readonly schema: Schema;
  private readonly observer: Observer | undefined;
  private readonly tables: Table[] = [];
  /** Those of each name, one for each arity. */
  private readonly named = new Map<string, Map<number, Table>>();
  /** Those to which a fact has come in this tick. */
  private readonly changed: Table[] = [];
  protected readonly strata: readonly Stratum[];
  protected top: Stack | undefined;
  private inbox: [Table, readonly Term[]][] = [];

  /**
   * Throws `Unstratified` for a cycle that has no meaning, and `Invalid` for an unsafe rule. A
   * host's rule is not looked into until it fires.
   */
  constructor(
    program: Program,
    private readonly options: EngineOptions,
    strata?: readonly (readonly Rule[])[],
  ) {
    this.limits = options.limits;
    this.external = options.external;
    this.observer = options.observer;
    this.keepsGrounds = this.observer?.readsGrounds ?? false;
    this.observer?.attach?.(this);
    this.schema = schemaOf(program);
    if (options.takesShortcuts) this.fanOut = ({ atom }, paths) => this.fanOutOf(atom, paths);
    const arranged: Arrangement = this.fanOut
      ? withShortcuts(program.rules, this.schema, this.fanOut)
      : { strata: strata ?? stratify(program.rules, this.schema, options.barriers) };
    this.strata = arranged.strata.map((rules) => this.loadStratum(rules, arranged));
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
    for (const table of this.tables) if (isNamed(table)) table.relation.clear();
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
    const tables = name === undefined ? this.tables : (this.named.get(name)?.values() ?? []);
    return concatenated(Array.from(tables, ({ relation }) => relation.facts));
  }

  /** Whether `facts` would list any of a relation that has no arguments. */
  holds(name: string): boolean {
    return (this.named.get(name)?.get(0)?.relation.size ?? 0) > 0;
  }

  /** Runs one tick to its fixpoint. Gives the number of facts that arrived in it. */
  runTick(): number {
    this.startTick();
    for (const stratum of this.strata) this.runStratum(stratum);
    return this.endTick();
  }

  /** Forgets every fact, so that the same rules can run again from their first tick. */
  restart(): void {
    [this.tick, this.arrivals, this.inbox, this.top] = [0, 0, [], undefined];
    for (const { relation } of this.tables) relation.clear();
    for (const { replaying, unconditional, aggregating, queue } of this.strata) {
      for (const rule of [...replaying, ...unconditional]) rule.openedIn = -1;
      for (const { groups } of aggregating) groups?.clear();
      queue.clear();
    }
  }

  /** Between ticks. A term that can change in place is its owner's to save. */
  save(): Lasting {
    const relations = this.tables.map(({ relation }) => relation);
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

  indexOn(atom: AtomLiteral, paths: readonly Path[]): Index {
    return this.tableOf(atom).relation.indexOn(paths, atom.view === "new");
  }

  protected startTick(): void {
    this.observer?.startTick?.();
    for (let table = this.changed.pop(); table; table = this.changed.pop()) {
      table.relation.startTick();
      table.arrived = 0;
    }
    this.epoch++;
    this.firstNew = this.arrivals;
    this.held = this.derived = 0;
    const { inbox } = this;
    this.inbox = [];
    for (const entry of inbox) this.admit(entry[0], entry[1]);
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
      if (this.tick === 0 || rule.rule.body.length > 0) this.open(rule, stratum);
    }
    this.drainQueue(stratum);
    if (stratum.repeating.length > 0) this.repeat(stratum);
    for (const rule of stratum.aggregating) this.close(rule);
  }

  private repeat(stratum: Stratum): void {
    for (let before = -1; before < this.arrivals;) {
      before = this.arrivals;
      for (const whole of stratum.repeating) {
        this.top = { entrance: whole, search: whole.search(this.arrivals - 1), below: undefined };
        this.follow(stratum);
        this.drainQueue(stratum);
      }
    }
  }

  private open(rule: LiveRule, stratum: Stratum): void {
    this.pushOpening(rule);
    this.follow(stratum);
  }

  private drainQueue(stratum: Stratum): void {
    while (!stratum.queue.isEmpty) {
      this.pushNextOf(stratum.queue);
      this.follow(stratum);
    }
  }

  protected pushNextOf(queue: Queue): void {
    const { table, triggers } = queue.reader;
    const fact = queue.take();
    if (!table.relation.isStored) this.held--;
    if (!fact.superseded) this.pushTriggers(fact, triggers);
  }

  private pushTriggers(fact: Fact, triggers: readonly Entrance[]): void {
    for (let i = triggers.length - 1; i >= 0; i--) {
      const entrance = triggers[i];
      this.top = { entrance, search: entrance.search(fact.arrival, fact), below: this.top };
      // A rule that replays old facts does so before it takes a new one.
      if (entrance.rule.opening) this.pushOpening(entrance.rule);
    }
  }

  protected pushOpening(rule: LiveRule): void {
    if (!rule.opening || rule.openedIn === this.tick) return;
    rule.openedIn = this.tick;
    this.top = {
      entrance: rule.opening,
      search: rule.opening.search(this.firstNew - 1),
      below: this.top,
    };
  }

  private follow(stratum: Stratum): void {
    while (this.top) this.advance(this.top, stratum);
  }

  /** Takes the latest search to its next solution. */
  protected advance({ entrance, search, below }: Stack, stratum: Stratum): void {
    const { rule } = entrance;
    try {
      this.observer?.searching?.(rule.clause, search);
      const found = search.next();
      const { isExhausted } = search;
      if (isExhausted) this.top = below;
      if (found) this.derive(rule, search, stratum);
      if (isExhausted && !this.observer) entrance.recycle(search);
    } catch (error) {
      this.top = undefined;
      throw locatedAt(rule.rule, error);
    }
  }

  private derive(rule: LiveRule, search: Search, stratum: Stratum): void {
    const { clause, groups } = rule;
    const args = buildAll(clause.outputs, search.bindings, this.limits);
    this.observer?.derived?.(args, clause, search);
    if (groups) {
      this.countFact();
      const before = groups.held;
      const group = groups.fold(args);
      this.hold(groups.held - before);
      this.observer?.folded?.(args, group);
    } else {
      this.conclude(rule, args, stratum);
    }
  }

  /** Concludes an aggregation. In a kept relation, a group's result replaces its last one. */
  protected close(rule: LiveRule): void {
    reportingAt(rule.rule, () => {
      if (rule.groups && !rule.head.relation.traits.kept) this.held -= rule.groups.held;
      this.observer?.searching?.(rule.clause);
      for (const [group, args] of rule.groups?.results() ?? []) {
        this.observer?.closed?.(args, rule.clause, group);
        rule.head.relation.supersede(group.fact);
        group.fact = this.conclude(rule, args);
      }
    });
  }

  private conclude({ isDeferred, head }: LiveRule, args: Term[], running?: Stratum) {
    return isDeferred ? this.defer(head, args) : this.admit(head, args, running);
  }

  private defer(table: Table, args: readonly Term[]): undefined {
    this.countFact();
    this.hold(1);
    this.inbox.push([table, args]);
  }

  private admit(table: Table, args: readonly Term[], running?: Stratum): Fact | undefined {
    const { relation, readers } = table;
    const earlier = this.observer && relation.latticeValueFor(args);
    const fact = relation.add(args, this.arrivals);
    if (!fact) return undefined;
    if (table.arrived++ === 0) this.changed.push(table);
    this.observer?.arrived?.(args, fact, earlier);
    table.listener?.(args);
    this.arrivals++;
    // A source or a cycle that never ends may hold nothing, so what passes one place counts too.
    if (table.arrived > this.limits.facts) throw limitReached(this.limits, "facts");
    this.countFact();
    if (relation.isStored) this.hold(1);
    for (let i = 0; i < readers.length; i++) {
      const reader = readers[i];
      if (reader.stratum === running && !table.isQueued) this.pushTriggers(fact, reader.triggers);
      else {
        reader.stratum.queue.push(fact, reader);
        if (!relation.isStored) this.hold(1);
      }
    }
    return fact;
  }

  /** A run with a limit on steps is meant to be short, so there every fact counts, held or not. */
  private countFact(): void {
    const { limits } = this;
    if (++this.derived > limits.facts && limits.steps < Infinity)
      throw limitReached(limits, "facts");
    if ((this.derived & 3) === 1) checkMemory(limits);
  }

  private hold(count: number): void {
    this.held += count;
    if (this.held > this.limits.facts && this.limits.steps === Infinity)
      throw limitReached(this.limits, "facts");
  }

  private fanOutOf(atom: AtomLiteral, paths: readonly Path[]): number {
    const { relation } = this.tableOf(atom);
    return paths.length === 0 ? relation.size : relation.indexOn(paths).fanOut;
  }

  private loadStratum(rules: readonly Rule[], { libertiesOf }: Arrangement): Stratum {
    const stratum = {
      replaying: [],
      unconditional: [],
      repeating: [],
      aggregating: [],
      queue: new Queue(this.observer !== undefined),
    };
    for (const rule of rules)
      reportingAt(rule, () => this.load(rule, stratum, libertiesOf?.(rule)));
    return stratum;
  }

  private load(written: Rule, stratum: Stratum, liberties?: Liberties): void {
    const rule = new LiveRule(written, this.tableOf(written.head), this, liberties);
    if (!written.host) checkSafety(rule.clause);
    if (rule.groups) stratum.aggregating.push(rule);

    const premises = premisesIn(written);
    const growing = premises.filter((atom) => !liberties?.isSettled?.(atom));
    const repeats = liberties?.isDistinct && liberties.isSettled && growing.length > mostTriggers;
    if (repeats) stratum.repeating.push(new Entrance(rule));
    premises.forEach((atom, position) => {
      if (atom.view === "old" || this.external?.has(atom.relation)) return;
      if (repeats || liberties?.isSettled?.(atom)) return;
      const table = this.tableOf(atom);
      const trigger = new Entrance(rule, position);
      const reader = table.readers.at(-1);
      if (reader?.stratum === stratum) reader.triggers.push(trigger);
      else table.readers.push({ table, stratum, triggers: [trigger] });
    });

    const replays =
      premises.some(({ view }) => view === "all" || view === "old") &&
      premises.every(({ relation, view }) => view !== "new" && this.schema(relation).kept);
    if (replays) stratum.replaying.push(rule);
    if (growing.length === 0) stratum.unconditional.push(rule);
    if (replays || growing.length === 0) rule.opening = new Entrance(rule);

    const onlyTrigger = premises.length === 1 && !rule.opening ? premises[0] : undefined;
    for (const atom of atomsOf(written.body)) {
      if (atom === onlyTrigger || this.external?.has(atom.relation)) continue;
      this.tableOf(atom).relation.isStored = true;
    }
  }

  private tableOf({ relation: name, args }: { relation: string; args: readonly unknown[] }): Table {
    const namesakes = this.named.get(name) ?? new Map<number, Table>();
    const known = namesakes.get(args.length);
    if (known) return known;
    const relation = new Relation(name, this.schema(name), this.options.storeBags);
    // Growths go breadth first: depth first, shortest paths can take exponential time.
    const isQueued = !!relation.traits.lattice || !!this.options.queued?.has(name);
    const listener = this.options.listeners?.get(name);
    const table = { relation, arity: args.length, isQueued, readers: [], listener, arrived: 0 };
    this.named.set(name, namesakes.set(args.length, table));
    this.tables.push(table);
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
