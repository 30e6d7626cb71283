/** Building terms from the values of variables, and matching terms to give variables values. */
import { calculate, within32Bits } from "./arithmetic.js";
import type { Formula, Pattern } from "./clause.js";
import { limitReached, type Limits } from "../base/limits.js";
import type { Linear } from "./linear.js";
import { Compound, sameTerm, type Term } from "./term.js";

/** The value of each slot. */
export type Bindings = Term[];

/** A term that a rule made. It knows its measure, so that growth without end meets a limit. */
class Built extends Compound {
  declare readonly depth: number;
  declare readonly size: number;

  constructor(name: string, args: readonly Term[]) {
    super(name, args);
    let depth = 0;
    let size = 1;
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (arg instanceof Built) depth = Math.max(depth, arg.depth);
      size += arg instanceof Built ? arg.size : 1;
    }
    this.depth = depth + 1;
    this.size = size;
  }
}

export function build(pattern: Pattern, bindings: Bindings, limits: Limits): Term {
  if (pattern.kind === "slot") return bindings[pattern.slot];
  if (pattern.kind === "constant") return pattern.value;
  const term = new Built(pattern.name, buildAll(pattern.args, bindings, limits));
  if (term.depth > limits.nesting) throw limitReached(limits, "nesting");
  if (term.size > limits.size) throw limitReached(limits, "size");
  return term;
}

/** Most lists are short, and a literal is much the quickest way to make one. */
export function buildAll(patterns: readonly Pattern[], bindings: Bindings, limits: Limits): Term[] {
  switch (patterns.length) {
    case 0:
      return [];
    case 1:
      return [build(patterns[0], bindings, limits)];
    case 2:
      return [build(patterns[0], bindings, limits), build(patterns[1], bindings, limits)];
    default:
      return buildEach(patterns, bindings, limits);
  }
}

function buildEach(patterns: readonly Pattern[], bindings: Bindings, limits: Limits): Term[] {
  return patterns.map((pattern) => build(pattern, bindings, limits));
}

/** A pattern that knows which of its slots are to be filled, and which compared. */
export type Shape =
  | { readonly kind: "fresh" | "bound"; readonly slot: number }
  | { readonly kind: "constant"; readonly value: Term }
  | { readonly kind: "compound"; readonly name: string; readonly args: readonly Shape[] };

/** Adds the slots that a match will fill to `bound`. */
export function shapeOf(pattern: Pattern, bound: Set<number>): Shape {
  if (pattern.kind === "constant") return pattern;
  if (pattern.kind === "compound")
    return { kind: "compound", name: pattern.name, args: shapesOf(pattern.args, bound) };
  const kind = bound.has(pattern.slot) ? "bound" : "fresh";
  bound.add(pattern.slot);
  return { kind, slot: pattern.slot };
}

export function shapesOf(patterns: readonly Pattern[], bound: Set<number>): Shape[] {
  return patterns.map((pattern) => shapeOf(pattern, bound));
}

export function matches(shape: Shape, term: Term, bindings: Bindings): boolean {
  switch (shape.kind) {
    case "fresh":
      bindings[shape.slot] = term;
      return true;
    case "bound":
      return sameTerm(bindings[shape.slot], term);
    case "constant":
      return sameTerm(shape.value, term);
    case "compound":
      return (
        term instanceof Compound &&
        term.name === shape.name &&
        matchesAll(shape.args, term.args, bindings)
      );
  }
}

export function matchesAll(shapes: readonly Shape[], terms: readonly Term[], bindings: Bindings) {
  if (terms.length !== shapes.length) return false;
  for (let i = 0; i < terms.length; i++) if (!matches(shapes[i], terms[i], bindings)) return false;
  return true;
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
export function solverOf({ slot, m, n, onlyNegates }: Linear, { narrow }: Arithmetic) {
  return (term: Term, bindings: Bindings): boolean => {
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
