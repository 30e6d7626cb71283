/** Building terms from the values of variables, and matching terms to give variables values. */
import { calculate, within32Bits } from "./arithmetic.js";
import type { Formula, Pattern } from "./clause.js";
import { checkLimit, type Limits } from "../base/limits.js";
import type { Linear } from "./linear.js";
import { Compound, sameTerm, type Term } from "./term.js";

/** The value of each slot. */
export type Bindings = Term[];
export type Matcher = (term: Term, bindings: Bindings) => boolean;

/** A term that a rule made. It knows its measure, so that growth without end meets a limit. */
class Built extends Compound {
  readonly depth: number = 1;
  readonly size: number = 1;

  constructor(name: string, args: readonly Term[]) {
    super(name, args);
    for (const arg of args) {
      this.depth = Math.max(this.depth, arg instanceof Built ? arg.depth + 1 : 1);
      this.size += arg instanceof Built ? arg.size : 1;
    }
  }
}

export function build(pattern: Pattern, bindings: Bindings, limits: Limits): Term {
  if (pattern.kind === "slot") return bindings[pattern.slot];
  if (pattern.kind === "constant") return pattern.value;
  const term = new Built(pattern.name, buildAll(pattern.args, bindings, limits));
  checkLimit(limits, "nesting", term.depth);
  checkLimit(limits, "size", term.size);
  return term;
}

export function buildAll(patterns: readonly Pattern[], bindings: Bindings, limits: Limits): Term[] {
  return patterns.map((pattern) => build(pattern, bindings, limits));
}

/** Adds the slots that the matcher will fill to `bound`. */
export function matcherOf(pattern: Pattern, bound: Set<number>): Matcher {
  if (pattern.kind === "constant") return (term) => sameTerm(pattern.value, term);
  if (pattern.kind === "compound") {
    const matches = listMatcherOf(pattern.args, bound);
    return (term, bindings) =>
      term instanceof Compound && term.name === pattern.name && matches(term.args, bindings);
  }
  const { slot } = pattern;
  if (bound.has(slot)) return (term, bindings) => sameTerm(bindings[slot], term);
  bound.add(slot);
  return (term, bindings) => {
    bindings[slot] = term;
    return true;
  };
}

export function listMatcherOf(patterns: readonly Pattern[], bound: Set<number>) {
  const matchers = patterns.map((pattern) => matcherOf(pattern, bound));
  return (terms: readonly Term[], bindings: Bindings): boolean => {
    if (terms.length !== matchers.length) return false;
    for (let i = 0; i < terms.length; i++) if (!matchers[i](terms[i], bindings)) return false;
    return true;
  };
}

export interface Arithmetic {
  readonly limits: Limits;
  /** Integers are gringo's, as they are in every rule that has no host. */
  readonly narrow: boolean;
}

export function valueOf(formula: Formula, bindings: Bindings, mode: Arithmetic): Term | undefined {
  if (formula.kind !== "arithmetic") return build(formula, bindings, mode.limits);
  const a = valueOf(formula.args[0], bindings, mode);
  const b = formula.args.length > 1 ? valueOf(formula.args[1], bindings, mode) : 0n;
  const result = a === undefined || b === undefined ? undefined : calculate(formula.operator, a, b);
  return typeof result === "bigint" && mode.narrow ? within32Bits(result) : result;
}

/** Gives the variable of a linear term the value that makes the term equal an integer. */
export function solverOf({ slot, m, n, onlyNegates }: Linear, { narrow }: Arithmetic): Matcher {
  return (term, bindings) => {
    if (onlyNegates && term instanceof Compound) {
      const opposite = calculate("negate", term);
      if (opposite !== undefined) bindings[slot] = m < 0n ? opposite : term;
      return opposite !== undefined;
    }
    if (typeof term !== "bigint" || (term - n) % m !== 0n) return false;
    bindings[slot] = narrow ? within32Bits((term - n) / m) : (term - n) / m;
    return true;
  };
}
