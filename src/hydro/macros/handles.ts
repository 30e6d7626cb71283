/** The checks on a `q!` that names a handle from `by_ref` or `by_mut`. */
import { Unsupported } from "../../base/errors.js";
import type { Context } from "../../rust/extension.js";
import type { Expression } from "../../rust/syntax/ast.js";
import type { TraitDefinition } from "../../rust/types/definitions.js";
import { dataOf, type Type } from "../../rust/types/type.js";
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
  for (const { type, span } of handles) {
    if (code.kind !== "closure" || !mayBorrow) {
      throw new Unsupported("a handle is not supported here", span, [
        "help: name it in the closure of `map`, `filter`, `for_each`, `scan` or the like, on a stream",
      ]);
    }
    const trait = cx.scope.resolve("type", ["hydro_lang", "BorrowsIn"]) as TraitDefinition;
    const bound = { trait, args: [location, input, ...proofs.slice(0, 2)], bindings: [] };
    cx.inference.require({ self: type, bound }, span);
  }
}
