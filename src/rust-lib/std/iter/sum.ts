/** `Sum` and `Product`. */
import { implement, trait, type Call, type Library } from "../../../rust/library.js";
import { itemOf, type Iter } from "../../../rust/runtime/iterator.js";
import { arithmetic, fits, floatOf, integerRange } from "../../../rust/runtime/numbers.js";
import { inAnyOrder, shufflesOf } from "../../../rust/runtime/shuffle.js";
import type { Value } from "../../../rust/runtime/value.js";
import { isFloatName } from "../../../rust/types/scalars.js";
import { nameOf } from "../../../rust/types/type.js";
import { some } from "../option.js";
import { ok } from "../result.js";
import { itemsOf } from "./arguments.js";
import { mapWhile } from "./cursors.js";

/** The integers of an open order, if their sum overflows in no order. */
function safeTerms(items: Iter, type: string, { run }: Call): Value[] | undefined {
  const shuffles = shufflesOf(items, run);
  if (!shuffles) return undefined;
  const terms = inAnyOrder(shuffles) as bigint[];
  const sides = [terms.filter((n) => n > 0n), terms.filter((n) => n < 0n)];
  const sums = sides.map((side) => side.reduce((a, b) => a + b, 0n));
  return sums.every((sum) => fits(sum, integerRange(type))) ? terms : undefined;
}

function accumulation(name: "Sum" | "Product", operator: "+" | "*", identity: number): Library {
  const method = name.toLowerCase();

  function ofNumbers(source: Value, call: Call): Value {
    const type = nameOf(call.type("T")) ?? "";
    const combine = arithmetic(operator, type);
    let total = isFloatName(type) ? floatOf(identity, type) : BigInt(identity);
    const items = itemsOf(source, "I", call);
    const terms = operator === "+" && !isFloatName(type) ? safeTerms(items, type, call) : undefined;
    const add = (item: Value) => (total = combine(total, item));
    if (terms) terms.forEach(add);
    else items.each(add);
    return total;
  }

  /** The first `None` or `Err` is the result, and nothing after it is pulled. */
  const untilFailure = (wrap: (total: Value) => Value) => (source: Value, call: Call) => {
    let failure: Value | undefined;
    const successes = mapWhile(itemsOf(source, "I", call), (outcome) => {
      if (itemOf(outcome) === undefined) failure = outcome;
      return itemOf(outcome);
    });
    const total = call.resolve(`<T as ${name}<U>>::${method}::<Iter<U>>`)(successes);
    return failure ?? wrap(total);
  };

  return [
    trait(`std::iter::${name}<A = Self>`, {
      [`${method}<I>(I) -> Self where I: Iterator<Item = A>`]: null,
    }),
    ...["Integer", "Float"].flatMap((kind) => [
      implement(`${name}<T> for T where T: ${kind}`, { [method]: ofNumbers }),
      implement(`${name}<&T> for T where T: ${kind}`, { [method]: ofNumbers }),
    ]),
    implement(`${name}<Option<U>> for Option<T> where T: ${name}<U>`, {
      [method]: untilFailure(some),
    }),
    implement(`${name}<Result<U, E>> for Result<T, E> where T: ${name}<U>`, {
      [method]: untilFailure(ok),
    }),
  ];
}

/** The sum of no floats is negative zero. */
export const sumLibrary: Library = [
  ...accumulation("Sum", "+", -0),
  ...accumulation("Product", "*", 1),
];
