/** Statements as the grammar gives them. This folder turns them into the rules of `syntax.ts`. */
import type { Span } from "../../base/source.js";
import { shownTerm, type AggregateName, type Comparator, type Declaration } from "../syntax.js";
import type { Expression, Head, Operator, View } from "../syntax.js";

export type WrittenTerm =
  | Exclude<Expression, { readonly args: unknown }>
  | { readonly kind: "compound"; readonly name: string; readonly args: readonly WrittenTerm[] }
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly args: readonly WrittenTerm[];
    }
  | { readonly kind: "pool"; readonly options: readonly WrittenTerm[] };

/** `p(1, 2; 3)` has two lists of arguments in its pool. */
export interface WrittenAtom {
  readonly kind: "atom";
  readonly relation: string;
  readonly pool: readonly (readonly WrittenTerm[])[];
  readonly view?: View;
}

/** How often `not` stands before it. */
type Negatable<T> = T & { readonly nots: 0 | 1 | 2 };

export type WrittenLiteral = Negatable<
  | WrittenAtom
  | { readonly kind: "truth"; readonly holds: boolean }
  /** `1 < X <= 5` */
  | {
      readonly kind: "chain";
      readonly terms: readonly WrittenTerm[];
      readonly comparators: readonly Comparator[];
    }
>;

export interface Conditional {
  readonly kind: "conditional";
  readonly literal: WrittenLiteral;
  readonly condition: readonly Premise[];
}

export interface WrittenGuard {
  readonly comparator: Comparator;
  readonly bound: WrittenTerm;
}

/** Bare braces are a `#count` whose elements are conditionals. */
export type WrittenAggregate = Negatable<{
  readonly kind: "aggregate";
  readonly name: AggregateName;
  readonly elements: readonly (
    Conditional | { readonly terms: readonly WrittenTerm[]; readonly condition: readonly Premise[] }
  )[];
  readonly before?: WrittenGuard;
  readonly after?: WrittenGuard;
}>;

export type Premise = WrittenLiteral | WrittenAggregate;

export interface WrittenRule {
  readonly kind: "rule";
  readonly head: WrittenAtom & Pick<Head, "aggregator" | "next">;
  readonly body: readonly (Premise | Conditional)[];
}

export type Unplaced =
  | Declaration
  | WrittenRule
  | { readonly kind: "const"; readonly name: string; readonly value: WrittenTerm }
  | { readonly kind: "show"; readonly signatures: readonly string[] }
  | { readonly kind: "include"; readonly path: string };

export type Statement = Unplaced & { readonly span: Span };

/** After `#show`, `p/2` reads as a division, but is a signature unless a `:` follows. */
export function shown(term: WrittenTerm, rest: [unknown, WrittenRule["body"]?] | null): Unplaced[] {
  const signature = rest ? undefined : signatureIn(term);
  if (signature) return [{ kind: "show", signatures: [signature] }];
  const head: WrittenAtom = { kind: "atom", relation: shownTerm, pool: [[term]] };
  return [{ kind: "rule", head, body: rest?.[1] ?? [] }];
}

function signatureIn(term: WrittenTerm): string | undefined {
  if (term.kind !== "operation" || term.operator !== "/") return undefined;
  const [left, arity] = term.args;
  const [sign, symbol] =
    left.kind === "operation" && left.operator === "negate" ? ["-", left.args[0]] : ["", left];
  const isSymbol = symbol.kind === "compound" && symbol.args.length === 0;
  if (!isSymbol || arity.kind !== "integer") return undefined;
  return `${sign}${symbol.name}/${Number(arity.digits)}`;
}
