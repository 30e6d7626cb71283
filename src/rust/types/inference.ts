import { Invalid, Unsupported, type Failure } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { isClosureTrait, isStructural } from "./builtin.js";
import { refusalOfMismatch, refusalOfUnmet } from "./refusals.js";
import {
  boundParts,
  substitute,
  substituteIn,
  variablesIn,
  type Substitution,
} from "./substitution.js";
import { flatten, flattenIn, TraitSolver } from "./traits.js";
import { dataOf, fresh, known, named, nameOf, showBound, showType } from "./type.js";
import type { Bound, Predicate, Type, Variable } from "./type.js";
import { sortOf } from "./unifier.js";

/** Something to be decided once more is known of some types. */
export interface Goal {
  readonly span: Span;
  readonly types: readonly Type[];
  /** Gives false if it is still too early. */
  attempt(): boolean;
  /** Makes the usual assumption, when nothing else is left to learn. */
  assume?(): void;
  readonly predicate?: Predicate;
}

/** The inference of one function's types: its variables, and the goals that wait on them. */
export class Inference extends TraitSolver {
  private readonly open = new Set<Goal>();
  private readonly waiting = new Map<Variable, Set<Goal>>();
  private readonly literals: Variable[] = [];
  private readonly checks: (() => void)[] = [];
  /** How much of the trail has woken its goals. */
  private woken = 0;
  /** After an assumption of our own, a mismatch may be our fault. */
  private hasAssumed = false;
  private isOnTrial = false;

  literal(sort: "integer" | "float"): Type {
    const variable = fresh(sort);
    this.literals.push(variable);
    return variable;
  }

  /** A type with all that can be learnt so far. */
  current(type: Type): Type {
    this.settle();
    return known(type);
  }

  /** A `probe` for code that may pursue goals. It wakes none that waits, and leaves none behind. */
  trial<T>(question: () => T): T {
    this.settle();
    const before = this.isOnTrial;
    this.isOnTrial = true;
    try {
      return this.probe(question);
    } finally {
      this.isOnTrial = before;
    }
  }

  expect(found: Type, wanted: Type, span: Span): void {
    if (!this.unify(found, wanted)) throw this.mismatch(found, wanted, span);
  }

  mismatch(found: Type, wanted: Type, span: Span): Failure {
    return (
      refusalOfMismatch(found, wanted, this, span) ??
      mismatch(found, wanted, span, !this.hasAssumed)
    );
  }

  pursue(goal: Goal): void {
    this.open.delete(goal);
    if (goal.attempt() || this.isOnTrial) return;
    this.open.add(goal);
    for (const variable of goal.types.flatMap(variablesIn)) {
      this.waiting.set(variable, (this.waiting.get(variable) ?? new Set<Goal>()).add(goal));
    }
  }

  require(predicate: Predicate, span: Span): void {
    const { self, bound } = predicate;
    if (isStructural(bound.trait)) return this.presumeAlike(self, bound.args[0], span);
    const attempt = () => {
      const evidence = this.select(predicate);
      if (evidence === "maybe") return false;
      const consequences = evidence === "no" ? undefined : this.confirm(predicate, evidence);
      if (!consequences) {
        const message = `no \`${showBound(bound)}\` is known for \`${showType(self)}\``;
        throw refusalOfUnmet(predicate, this, span) ?? new Unsupported(message, span);
      }
      for (const nested of consequences.predicates) this.require(nested, span);
      return true;
    };
    // A marker that nothing else settles is the only one that has the trait.
    const assume = () => {
      const impls = bound.trait.onUnimplemented ? this.catalogue.implsOf(bound.trait) : [];
      if (impls.length === 1 && impls[0].header().parameters.length === 0)
        this.unify(self, impls[0].header().self);
    };
    this.pursue({ span, types: [self, ...boundParts(bound)], attempt, assume, predicate });
  }

  /** A declared type as it is in one use. */
  instantiate(type: Type, types: Substitution, span: Span): Type {
    const projections: Predicate[] = [];
    const flat = flatten(substitute(type, types), projections);
    for (const projection of projections) this.require(projection, span);
    return flat;
  }

  requireAll(predicates: readonly Predicate[], types: Substitution, span: Span): void {
    const all: Predicate[] = [];
    for (const predicate of predicates) all.push(flattenIn(substituteIn(predicate, types), all));
    for (const predicate of all) this.require(predicate, span);
  }

  /** The `Fn` bound on a type, which is how a closure learns the types of its parameters. */
  closureBound(type: Type): Bound | undefined {
    return this.boundsOn(type).find(({ trait }) => isClosureTrait(trait));
  }

  /** The traits that a type is assumed to have, or that it will be asked for once it is known. */
  boundsOn(type: Type): Bound[] {
    const head = this.current(type);
    const goals = head.kind === "variable" ? [...(this.waiting.get(head) ?? [])] : [];
    const predicates = [...goals.flatMap((goal) => goal.predicate ?? []), ...this.givenOf(head)];
    return predicates.filter(({ self }) => known(self) === head).map(({ bound }) => bound);
  }

  /** Runs a check once every type is final. */
  finally(check: () => void): void {
    this.checks.push(check);
  }

  /** Solves what is left. As in Rust, a literal that nothing constrains is `i32` or `f64`. */
  finish(): void {
    do this.settle();
    while (this.assumeOne() || this.defaultLiterals());
    for (const { span } of this.open) {
      throw new Unsupported("cannot infer the types here", span, ["help: add a type annotation"]);
    }
    for (const check of this.checks) check();
  }

  /** What is left open in the `B` of `A: PartialEq<B>` is as it is in `A`, if it can be. */
  private presumeAlike(self: Type, other: Type | undefined, span: Span): void {
    if (!other || known(other) === known(self)) return;
    const goal: Goal = {
      span,
      types: [],
      attempt: () => false,
      assume: () => {
        this.open.delete(goal);
        this.unify(self, other);
      },
    };
    this.pursue(goal);
  }

  private settle(): void {
    while (!this.isOnTrial && this.woken < this.trail.length) {
      const variable = this.trail[this.woken++];
      const goals = this.waiting.get(variable) ?? [];
      this.waiting.delete(variable);
      for (const goal of goals) if (this.open.has(goal)) this.pursue(goal);
    }
  }

  private assumeOne(): boolean {
    const mark = this.trail.length;
    for (const goal of this.open) {
      goal.assume?.();
      if (this.trail.length > mark) return (this.hasAssumed = true);
    }
    return false;
  }

  private defaultLiterals(): boolean {
    const literals = this.literals.splice(0);
    for (const literal of literals)
      this.unify(literal, named(literal.sort === "integer" ? "i32" : "f64"));
    return literals.length > 0;
  }
}

/**
 * Two plain types that differ are the program's fault. Between others the fault may be ours, as
 * where rustc knows a coercion that we do not.
 */
function mismatch(found: Type, wanted: Type, span: Span, isSure: boolean): Failure {
  const message = `mismatched types: expected \`${showType(wanted)}\`, found \`${showType(found)}\``;
  if (isSure && isPlain(found) && isPlain(wanted)) return new Invalid(message, span);
  return new Unsupported(message, span, [
    "note: if rustc accepts this, it uses a rule that burn-ref lacks",
  ]);
}

function isPlain(type: Type): boolean {
  const head = known(type);
  if (sortOf(head) || ["bool", "char", "std::string::String"].includes(nameOf(head) ?? ""))
    return true;
  if (head.kind !== "named") return false;
  if (head.name === "&") return nameOf(head.args[0]) === "str";
  return (head.name === "()" || !!dataOf(head)?.own) && head.args.every(isPlain);
}
