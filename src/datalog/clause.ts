/**
 * Rules in the form that is evaluated. Variables are numbered slots, and whatever computes is a
 * goal of its own, so that `p(X + 1)` becomes `p(V), V = X + 1` and atoms hold only patterns.
 */
import { within32Bits, type ArithmeticOperator } from "./arithmetic.js";
import type { HostFunction, HostGenerator } from "./host.js";
import { linearOf } from "./linear.js";
import type { Aggregate, AggregateName, AtomLiteral, Comparator, Expression } from "./syntax.js";
import type { Literal, Rule, Variable } from "./syntax.js";
import { Compound, type Term } from "./term.js";

export type Pattern =
  | { readonly kind: "slot"; readonly slot: number }
  | { readonly kind: "constant"; readonly value: Term }
  | { readonly kind: "compound"; readonly name: string; readonly args: readonly Pattern[] };

export type Formula =
  | Pattern
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly args: readonly Formula[];
    };

type Computed<T> = T & { readonly result: Pattern; readonly args: readonly Pattern[] };

export type Goal =
  /** In a negated atom, the slots in `ignored` are those of `_`. */
  | {
      readonly kind: "atom";
      readonly atom: AtomLiteral;
      readonly args: readonly Pattern[];
      readonly ignored: readonly number[];
    }
  | { readonly kind: "equation"; readonly left: Formula; readonly right: Formula }
  | { readonly kind: "test"; readonly comparator: Comparator; readonly args: readonly Pattern[] }
  | Computed<{ readonly kind: "interval" }>
  | Computed<{ readonly kind: "call"; readonly call: HostFunction }>
  | Computed<{ readonly kind: "generator"; readonly call: HostGenerator }>
  /** Its `args` are the variables that it shares with the rest of the rule. */
  | Computed<{
      readonly kind: "aggregate";
      readonly name: AggregateName;
      readonly elements: readonly Query[];
    }>;

export type GoalOf<K extends Goal["kind"]> = Goal & { readonly kind: K };

/** Gives `outputs` for each way of meeting all the goals. */
export interface Query {
  readonly goals: readonly Goal[];
  readonly outputs: readonly Pattern[];
}

export interface Clause extends Query {
  readonly rule: Rule;
  /** For each slot, the variable as first written, if it was written. */
  readonly variables: readonly (Variable | undefined)[];
}

export function clauseOf(rule: Rule): Clause {
  const variables: (Variable | undefined)[] = [];
  const query = new Flattener(rule, variables, new Map()).query(rule.head.args, rule.body);
  return { ...query, rule, variables };
}

/** Each slot once, in the order written. */
export function slotsOfAll(formulas: readonly Formula[], slots: number[] = []): number[] {
  for (const formula of formulas) {
    if (formula.kind === "constant") continue;
    if (formula.kind !== "slot") slotsOfAll(formula.args, slots);
    else if (!slots.includes(formula.slot)) slots.push(formula.slot);
  }
  return slots;
}

class Flattener {
  private readonly goals: Goal[] = [];
  private readonly used = new Set<string>();

  constructor(
    private readonly rule: Rule,
    private readonly variables: (Variable | undefined)[],
    private readonly scope: Map<string, Pattern>,
  ) {}

  query(terms: readonly Expression[], body: readonly Literal[]): Query {
    const deferred = body.flatMap((literal) => this.literal(literal) ?? []);
    const outputs = terms.map((term) => this.pattern(term));
    // Only now is it known which variables of an aggregate also occur outside it.
    for (const [aggregate, result] of deferred) this.aggregate(aggregate, result);
    return { goals: this.goals, outputs };
  }

  private literal(literal: Literal): [[Aggregate, Pattern]] | undefined {
    if (literal.kind === "aggregate") return [[literal, this.guards(literal)]];
    if (literal.kind === "atom") this.atom(literal);
    else if (literal.comparator === "=") this.equation(literal.left, literal.right);
    else this.compare(this.pattern(literal.left), literal.comparator, this.pattern(literal.right));
  }

  private atom(atom: AtomLiteral): void {
    const args = atom.args.map((arg) => this.pattern(arg, false));
    const isWildcard = (slot: number) => this.variables[slot]?.name === "_";
    const ignored = slotsOfAll(args).filter(isWildcard);
    this.goals.push({ kind: "atom", atom, args, ignored });
  }

  private equation(left: Expression, right: Expression): void {
    this.compare(this.pattern(left, false), "=", this.pattern(right, false));
  }

  private compare(left: Pattern, comparator: Comparator, right: Pattern): void {
    if (comparator === "=") this.goals.push({ kind: "equation", left, right });
    else this.goals.push({ kind: "test", comparator, args: [left, right] });
  }

  private guards({ before, after }: Aggregate): Pattern {
    const result = this.fresh();
    if (before) this.compare(this.pattern(before.bound), before.comparator, result);
    if (after) this.compare(result, after.comparator, this.pattern(after.bound));
    return result;
  }

  private aggregate({ name, elements: written }: Aggregate, result: Pattern): void {
    const shared = new Set<Pattern>();
    const elements = written.map(({ terms, condition }) => {
      const inner = new Flattener(this.rule, this.variables, new Map(this.scope));
      const element = inner.query(terms, condition);
      for (const [name, slot] of this.scope) if (inner.used.has(name)) shared.add(slot);
      for (const name of inner.used) this.used.add(name);
      return element;
    });
    this.goals.push({ kind: "aggregate", name, elements, args: [...shared], result });
  }

  /** `builds` is false where the term may be matched against a value. */
  private pattern(term: Expression, builds = true): Pattern {
    switch (term.kind) {
      case "variable":
        return this.variable(term);
      case "integer":
        return constant(this.rule.host ? BigInt(term.digits) : within32Bits(BigInt(term.digits)));
      case "string":
        return constant(term.value);
      case "compound":
        return this.compound(term.name, term.args, builds);
      case "operation":
        if (term.operator === "..") return this.computed({ kind: "interval" }, term.args);
        return this.arithmetic(this.formula(term));
    }
  }

  private arithmetic(formula: Formula): Pattern {
    // gringo reads `X + 0` as `X`, even where that is no integer, but not so `--X`.
    const linear = linearOf(formula);
    if (linear?.m === 1n && linear.n === 0n && !linear.onlyNegates)
      return { kind: "slot", slot: linear.slot };
    const result = this.fresh();
    this.goals.push({ kind: "equation", left: result, right: formula });
    return result;
  }

  private formula(term: Expression): Formula {
    if (term.kind !== "operation" || term.operator === "..") return this.pattern(term);
    const [first] = term.args;
    // The least integer fits in 32 bits only with its sign.
    if (
      term.operator === "negate" &&
      first.kind === "integer" &&
      BigInt(first.digits) === 2n ** 31n
    )
      return constant(-(2n ** 31n));
    const args = term.args.map((arg) => this.formula(arg));
    return { kind: "arithmetic", operator: term.operator, args };
  }

  private compound(name: string, terms: readonly Expression[], builds: boolean): Pattern {
    const { host } = this.rule;
    const call = builds || !/^[A-Z]/.test(name) ? host?.functions?.get(name) : undefined;
    if (call) return this.computed({ kind: "call", call }, terms);
    const generator = host?.generators?.get(name);
    if (generator) return this.computed({ kind: "generator", call: generator }, terms);
    if (terms.length > 0 || /^[A-Z]/.test(name)) {
      return { kind: "compound", name, args: terms.map((term) => this.pattern(term, builds)) };
    }
    const isBoolean = host && (name === "true" || name === "false");
    return constant(isBoolean ? name === "true" : new Compound(name, []));
  }

  private computed(
    goal:
      | { kind: "interval" }
      | { kind: "call"; call: HostFunction }
      | { kind: "generator"; call: HostGenerator },
    terms: readonly Expression[],
  ): Pattern {
    const args = terms.map((term) => this.pattern(term));
    const result = this.fresh();
    this.goals.push({ ...goal, args, result });
    return result;
  }

  private variable(variable: Variable): Pattern {
    const slot = this.scope.get(variable.name) ?? this.fresh(variable);
    if (variable.name !== "_") this.scope.set(variable.name, slot);
    this.used.add(variable.name);
    return slot;
  }

  private fresh(variable?: Variable): Pattern {
    return { kind: "slot", slot: this.variables.push(variable) - 1 };
  }
}

function constant(value: Term): Pattern {
  return { kind: "constant", value };
}
