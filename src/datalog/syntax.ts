/** Rule programs as plain data. `spec/rules.md` says what they mean. */
import type { Host } from "./host.js";
import type { Span } from "../base/source.js";

export type Expression =
  | Variable
  | { readonly kind: "integer"; readonly digits: string }
  | { readonly kind: "string"; readonly value: string }
  /** A symbol, a tuple, a compound term, or a call if the rule's host has that name. */
  | { readonly kind: "compound"; readonly name: string; readonly args: readonly Expression[] }
  | Operation;

/** Each `_` is a variable of its own. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly span?: Span;
}

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly args: readonly Expression[];
}

export type UnaryOperator = "negate" | "~" | "abs";
export type BinaryOperator = "+" | "-" | "*" | "/" | "\\" | "**" | "&" | "?" | "^";
export type Operator = UnaryOperator | BinaryOperator | "..";
export type Comparator = "=" | "!=" | "<" | "<=" | ">" | ">=";

export interface Atom {
  readonly relation: string;
  readonly args: readonly Expression[];
}

/**
 * Which facts of a kept relation an atom reads. With no view it reads them all, but a derivation
 * needs some premise that is new in this tick. Under `all` and `old`, old facts count as new.
 */
export type View = "all" | "new" | "old";

export interface AtomLiteral extends Atom {
  readonly kind: "atom";
  readonly negated: boolean;
  readonly view?: View;
}

export interface Comparison {
  readonly kind: "comparison";
  readonly left: Expression;
  readonly comparator: Comparator;
  readonly right: Expression;
}

export type AggregateName = "#count" | "#sum" | "#sum+" | "#min" | "#max";

/** gringo's `N = #count { X : p(X) }`, over the distinct tuples of all its elements. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly name: AggregateName;
  readonly elements: readonly Element[];
  readonly before?: Guard;
  readonly after?: Guard;
}

export interface Element {
  readonly terms: readonly Expression[];
  readonly condition: readonly Literal[];
}

export interface Guard {
  readonly comparator: Comparator;
  readonly bound: Expression;
}

export type Literal = AtomLiteral | Comparison | Aggregate;

export interface Head extends Atom {
  /** `total(K, sum<V>)`: the last argument is folded, in a group for each value of the others. */
  readonly aggregator?: string;
  /** `@next`: the fact arrives at the start of the following tick. */
  readonly next?: boolean;
}

export interface Rule {
  readonly head: Head;
  readonly body: readonly Literal[];
  readonly span?: Span;
  readonly host?: Host;
  /** A rule of a page in `spec/`: its line there, and its text as the page spells it. */
  readonly written?: { readonly line: number; readonly text: string };
}

/** `#bag p.`, `#keep p.` and `#lattice p min.` hold for the name at every arity. */
export type Declaration = { readonly relation: string; readonly span?: Span } & (
  | { readonly kind: "bag" | "keep" }
  | { readonly kind: "lattice"; readonly lattice: string; readonly host?: Host }
);

export interface Program {
  readonly declarations: readonly Declaration[];
  readonly rules: readonly Rule[];
  /** The signatures that `#show` lists, if the program has a `#show`. */
  readonly shown?: readonly string[];
}

/** The head of a constraint. If it is derived, the program has no model. */
export const contradiction = "#false";
/** The head of `#show f(X) : p(X).`, whose one argument is printed in its place. */
export const shownTerm = "#show";

/** `p/2`. As in gringo, one name at two arities is two relations. */
export function signatureOf(atom: { relation: string; args: readonly unknown[] }): string {
  return `${atom.relation}/${atom.args.length}`;
}

/** The positive atoms of a body, but for those inside aggregates. */
export function premisesIn({ body }: Rule): AtomLiteral[] {
  return body.filter((it): it is AtomLiteral => it.kind === "atom" && !it.negated);
}

/** Every atom of a body, those inside aggregates too. */
export function atomsOf(body: readonly Literal[]): AtomLiteral[] {
  const atoms: AtomLiteral[] = [];
  for (const literal of body) {
    if (literal.kind === "atom") atoms.push(literal);
    else if (literal.kind === "aggregate")
      for (const { condition } of literal.elements) atoms.push(...atomsOf(condition));
  }
  return atoms;
}
