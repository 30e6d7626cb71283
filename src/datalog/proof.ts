/** Keeps, for each fact of an engine, the derivation that first gave it. */
import { slotsOfAll, type Clause, type GoalOf, type Pattern, type Query } from "./clause.js";
import type { Group } from "./groups.js";
import type { Observer } from "./observer.js";
import { build, buildAll, type Bindings } from "./pattern.js";
import { plural } from "../base/plural.js";
import type { Fact } from "./relation.js";
import { Search } from "./search.js";
import type { Span } from "../base/source.js";
import { showTime, type Time } from "../base/time.js";
import { elementsOf, type Database } from "./steps.js";
import type { Rule } from "./syntax.js";
import type { Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

/** What a step rests on. */
export interface Grounds {
  readonly premises: readonly Proof[];
  readonly absent: readonly string[];
  readonly notes: readonly string[];
}

/** One step. It holds text and no terms, since a host's value may change afterwards. */
export interface Proof extends Grounds, Time {
  readonly fact: string;
  readonly operator?: string;
  readonly location?: string;
  readonly span?: Span;
  readonly rule?: { readonly text: string; readonly page?: string; readonly line?: number };
}

export type Origin = Pick<Proof, "operator" | "location" | "span" | "rule" | keyof Time>;

/** How a language spells its facts, and what it knows of its rules. */
export interface Narrator {
  showTerm(term: Term): string;
  /** A name with arguments that are spelled already. */
  apply(name: string, args: readonly string[]): string;
  /** What `rule` calls the relation. */
  nameOf(relation: string, rule: Rule): string;
  /** Where the rule is written. A rule with no such place only carries its premise along. */
  originOf(rule: Rule): Origin | undefined;
  /** What a derivation rests on that its rule's atoms do not show. */
  hiddenGroundsOf?(rule: Rule, search: Search): Grounds;
}

interface Derivation extends Grounds {
  readonly rule: Rule;
  /** It is this group's result. */
  readonly group?: Group;
}

export function joined(parts: readonly Partial<Grounds>[]): Grounds {
  return {
    premises: parts.flatMap(({ premises }) => premises ?? []),
    absent: [...new Set(parts.flatMap(({ absent }) => absent ?? []))],
    notes: [...new Set(parts.flatMap(({ notes }) => notes ?? []))],
  };
}

/** It holds a proof only as long as the engine holds the fact, or another proof needs it. */
export class Prover {
  readonly observer = {
    readsGrounds: true,
    attach: (database) => void (this.database = database),
    startTick: () => this.aggregates.clear(),
    derived: (args, clause, search) => this.derived(args, clause, search),
    folded: (args, group) => this.folded(args, group),
    closed: (args, clause, group) => this.closed(args, clause, group),
    arrived: (args, fact, earlier) => this.arrived(args, fact, earlier),
  } satisfies Observer;

  private database!: Database;
  private readonly proofs = new WeakMap<Fact, Proof>();
  private readonly derivations = new WeakMap<readonly Term[], Derivation>();
  /** What a rule only carried along may go on to another engine, as into a loop. */
  private readonly carried = new WeakMap<readonly Term[], Proof>();
  private readonly folds = new WeakMap<Group, Grounds[]>();
  private readonly results = new WeakMap<Group, Proof>();
  /** The aggregates of bodies in this tick, by their goal and the values that it shares. */
  private readonly aggregates = new Map<GoalOf<"aggregate">, TupleMap<Proof>>();

  constructor(private readonly narrator: Narrator) {}

  /** A fact that was inserted has none. */
  proofOf(fact: Fact): Proof | undefined {
    return this.proofs.get(fact);
  }

  /** What a search has matched so far, which at a call of the host is all of its atoms. */
  groundsOf(clause: Clause, search: Search): Grounds {
    const hidden = this.narrator.hiddenGroundsOf?.(clause.rule, search);
    const shown = this.matchOf(clause, clause, search);
    return hidden ? joined([shown, hidden]) : shown;
  }

  private derived(args: readonly Term[], clause: Clause, search: Search): void {
    this.derivations.set(args, { ...this.groundsOf(clause, search), rule: clause.rule });
  }

  private folded(args: readonly Term[], group: Group): void {
    const derivation = this.derivations.get(args) as Derivation;
    if (!this.folds.get(group)?.push(derivation)) this.folds.set(group, [derivation]);
  }

  private closed(args: readonly Term[], { rule }: Clause, group: Group): void {
    const folds = this.folds.get(group) ?? [];
    this.folds.delete(group);
    const earlier = this.results.get(group);
    const into = earlier ? ` into its result of ${showTime(earlier)}` : "";
    const folding = {
      premises: earlier && [earlier],
      notes: [`it folds ${plural(folds.length, "item")}${into}`],
    };
    this.derivations.set(args, { ...joined([folding, ...folds]), rule, group });
  }

  private arrived(args: readonly Term[], fact: Fact, earlier?: Fact): void {
    const derivation = this.derivations.get(args);
    const carried = this.carried.get(args);
    if (carried) this.proofs.set(fact, carried);
    if (!derivation) return;
    this.derivations.delete(args);
    const { rule, group, premises } = derivation;
    const { tick } = this.database;
    const origin = this.narrator.originOf(rule);
    if (!origin && premises.length > 0) this.carried.set(args, premises[0]);
    if (!origin) return void this.proofs.set(fact, premises[0]);

    const before = origin.iteration ? "the iteration before" : `tick ${tick - 1}`;
    const delay = rule.head.next ? { notes: [`it was derived in ${before}`] } : {};
    const grounds = joined([derivation, delay, earlier ? this.growthOf(args, earlier) : {}]);
    const terms = fact.args.map((term) => this.narrator.showTerm(term));
    const proof = { fact: this.showAtom(fact.relation, terms, rule), tick, ...origin, ...grounds };
    this.proofs.set(fact, proof);
    if (group) this.results.set(group, proof);
  }

  private growthOf(args: readonly Term[], earlier: Fact): Partial<Grounds> {
    const incoming = this.narrator.showTerm(args[args.length - 1]);
    return {
      premises: this.proofsOf([earlier]),
      notes: [`it merges ${incoming} into the lattice's earlier value`],
    };
  }

  private proofsOf(facts: readonly Fact[]): Proof[] {
    return facts.flatMap((fact) => this.proofs.get(fact) ?? []);
  }

  private matchOf(clause: Clause, { goals }: Query, { premises, bindings }: Search): Grounds {
    const proofs = this.proofsOf(premises);
    const absent: string[] = [];
    for (const goal of goals) {
      if (goal.kind === "aggregate") proofs.push(this.aggregateOf(clause, goal, bindings));
      if (goal.kind === "atom" && goal.atom.negated) {
        absent.push(this.showAbsence(goal, bindings, clause.rule));
      }
    }
    return { premises: proofs, absent, notes: [] };
  }

  private aggregateOf(clause: Clause, goal: GoalOf<"aggregate">, bindings: Bindings): Proof {
    const { limits, tick } = this.database;
    const known = this.aggregates.get(goal) ?? new TupleMap<Proof>();
    this.aggregates.set(goal, known);
    return known.ensure(buildAll(goal.args, bindings, limits), () => {
      const matches = this.distinctMatchesOf(clause, goal, [...bindings]);
      const value = this.narrator.showTerm(build(goal.result, bindings, limits));
      const notes = [`it ranges over ${plural(matches.length, "distinct tuple")}`];
      const origin = this.narrator.originOf(clause.rule);
      return {
        fact: `${goal.name} = ${value}`,
        tick,
        ...origin,
        ...joined([...matches, { notes }]),
      };
    });
  }

  /** What an aggregate reads is complete, so a second search finds what the engine's did. */
  private distinctMatchesOf(clause: Clause, goal: GoalOf<"aggregate">, bindings: Bindings) {
    const seen = new TupleMap<true>();
    const matches: Grounds[] = [];
    for (const { query, procedure } of elementsOf(goal, clause, this.database)) {
      for (const search = new Search(procedure, Infinity, undefined, bindings); search.next();) {
        const tuple = buildAll(query.outputs, bindings, this.database.limits);
        if (!seen.swap(tuple, true)) matches.push(this.matchOf(clause, query, search));
      }
    }
    return matches;
  }

  private showAbsence({ atom, args, ignored }: GoalOf<"atom">, bindings: Bindings, rule: Rule) {
    const show = (pattern: Pattern): string => {
      if (!slotsOfAll([pattern]).some((slot) => ignored.includes(slot))) {
        return this.narrator.showTerm(build(pattern, bindings, this.database.limits));
      }
      if (pattern.kind !== "compound") return "_";
      return this.narrator.apply(pattern.name, pattern.args.map(show));
    };
    return this.showAtom(atom.relation, args.map(show), rule) + (atom.view ? `@${atom.view}` : "");
  }

  private showAtom(relation: string, args: readonly string[], rule: Rule): string {
    return this.narrator.apply(this.narrator.nameOf(relation, rule), args);
  }
}
