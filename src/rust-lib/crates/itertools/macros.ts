/** `izip!`, `iproduct!` and `chain!` stand for the calls that combine their arguments. */
import { Unsupported } from "../../../base/errors.js";
import { check } from "../../../rust/check/expressions.js";
import type { MacroHandler } from "../../../rust/extension.js";
import { parse } from "../../../rust/syntax/parse.js";
import { quoting, split } from "../quoting.js";

/** `method` combines two iterators. If it pairs their items, the pairs are flattened at the end. */
function combining(method: string, pairs: boolean, isOneATuple = false): MacroHandler {
  return ({ tokens, span }, cx) => {
    const rust = quoting(span);
    const text = (words: string) => rust([words]);
    const parts = split(tokens, ",").map(
      (part) => rust`std::iter::IntoIterator::into_iter(${part})`,
    );
    if (parts.length === 0)
      throw new Unsupported("this macro with no arguments is not supported", span);
    const combined = parts.reduce((all, part) => rust`${text(method)}(${all}, ${part})`);
    const names = parts.map((_, i) => `item${i}`);
    const flatten = text(
      `|${names.reduce((all, name) => `(${all}, ${name})`)}| (${names.join(", ")},)`,
    );
    const needsMap = pairs && (parts.length > 2 || (parts.length === 1 && isOneATuple));
    const expansion = needsMap ? rust`std::iter::Iterator::map(${combined}, ${flatten})` : combined;
    return check(parse("expression", expansion, span), cx);
  };
}

export const itertoolsMacros: Readonly<Record<string, MacroHandler>> = {
  izip: combining("std::iter::Iterator::zip", true),
  iproduct: combining("itertools::Itertools::cartesian_product", true, true),
  chain: combining("std::iter::Iterator::chain", false),
};
