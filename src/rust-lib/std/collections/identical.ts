import { Compound, sameTerm } from "../../../datalog/term.js";
import { Float32, Native, Place, Sequence, type Value } from "../../../rust/runtime/value.js";

/** Whether no program could tell two values apart, whatever its own `==` says of them. */
export function identical(a: Value, b: Value): boolean {
  const pairwise = (these: readonly Value[], those: readonly Value[]) =>
    these.length === those.length && these.every((item, i) => identical(item, those[i]));
  if (Object.is(a, b)) return true;
  if (a instanceof Compound && b instanceof Compound)
    return a.name === b.name && pairwise(a.args, b.args);
  if (a instanceof Sequence && b instanceof Sequence)
    return pairwise(a.items.toArray(), b.items.toArray());
  if (a instanceof Float32 && b instanceof Float32) return Object.is(a.value, b.value);
  // Equal places, cells and hash sets still differ in what they share, or in their order.
  const hasIdentity = a instanceof Place || (a instanceof Native && a.clone !== undefined);
  return typeof a === "object" && !hasIdentity && sameTerm(a, b);
}
