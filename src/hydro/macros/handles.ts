/** The checks on a `q!` whose closure may have state: a handle from `by_ref` or `by_mut`. */
import { Unsupported } from "../../base/errors.js";
import type { Context } from "../../rust/extension.js";
import type { Expression } from "../../rust/syntax/ast.js";
import type { TraitDefinition } from "../../rust/types/definitions.js";
import { dataOf, fresh, type Type } from "../../rust/types/type.js";
import type { Quotation } from "./splice.js";

/**
 * `wanted` holds the arguments of the bound that the quotation must meet, and `proofs` says whether
 * it is commutative and idempotent.
 */
export function checkHandles(
  { handles }: Quotation,
  code: Expression,
  wanted: readonly Type[],
  proofs: readonly Type[],
  cx: Context,
): void {
  const [, location, input] = wanted;
  const mayBorrow = wanted.length > 2 && dataOf(input)?.path.endsWith("PerItem");
  // The real crate evaluates the quotation again as its flow runs, which resets such a variable.
  if (mayBorrow && declaresState(code)) {
    throw new Unsupported("a closure that keeps state in its `q!` is not supported", code.span, [
      "help: keep the state with `scan`, or in a collection that `by_mut` lends",
    ]);
  }
  for (const { type, span } of handles) {
    if (code.kind !== "closure" || !mayBorrow) {
      throw new Unsupported("a handle is not supported here", span, [
        "help: name it in the closure of `map`, `filter`, `for_each`, `scan` or the like, on a stream",
      ]);
    }
    const [order, repeats] = [fresh(), fresh()];
    const demand = (self: Type, name: string, args: Type[], bindings: [string, Type][] = []) => {
      const trait = cx.scope.resolve("type", ["hydro_lang", name]) as TraitDefinition;
      cx.inference.require({ self, bound: { trait, args, bindings } }, span);
    };
    demand(
      type,
      "BorrowsIn",
      [location, input],
      [
        ["Order", order],
        ["Repeats", repeats],
      ],
    );
    demand(proofs[0], "ValidCommutativityFor", [order]);
    demand(proofs[1], "ValidIdempotenceFor", [repeats]);
  }
}

function declaresState(code: Expression): boolean {
  const statements = code.kind === "block" ? code.block.statements : [];
  return statements.some(
    (it) => it.kind === "let" && it.pattern.kind === "binding" && it.pattern.mutable,
  );
}
