/** The operator traits, and their impls for scalars and for references to scalars. */
import { implement, trait, type Call, type Declaration, type Library } from "../../rust/library.js";
import { arithmetic, negate, not } from "../../rust/runtime/numbers.js";
import type { Place, Value } from "../../rust/runtime/value.js";
import type { Arithmetic } from "../../rust/syntax/ast.js";
import { showType } from "../../rust/types/type.js";
import { identity } from "./mem.js";

/** The operands of a family of impls. The result has the type of the left one. */
interface Operands {
  readonly left: string;
  readonly right: string;
  readonly where: string;
}

const integers = { left: "T", right: "T", where: " where T: Integer" };
const floats = { left: "T", right: "T", where: " where T: Float" };
const bools = { left: "bool", right: "bool", where: "" };
const shifts = { left: "T", right: "U", where: " where T: Integer, U: Integer" };

export const binaryOperators: readonly (readonly [string, Arithmetic, readonly Operands[]])[] = [
  ["Add", "+", [integers, floats]],
  ["Sub", "-", [integers, floats]],
  ["Mul", "*", [integers, floats]],
  ["Div", "/", [integers, floats]],
  ["Rem", "%", [integers, floats]],
  ["BitAnd", "&", [integers, bools]],
  ["BitOr", "|", [integers, bools]],
  ["BitXor", "^", [integers, bools]],
  ["Shl", "<<", [shifts]],
  ["Shr", ">>", [shifts]],
];

const orReference = (type: string) => [type, `&${type}`];

/** `Add` and `AddAssign`, or the like, for operands given by value or by reference. */
export function operatorImpls(
  name: string,
  { left, right, where }: Operands,
  apply: (a: never, b: never, call: Call) => Value,
): Declaration[] {
  const method = name.toLowerCase();
  const assign = (self: Place, b: never, call: Call) =>
    self.update((a) => apply(a as never, b, call));
  return orReference(right).flatMap((other) => [
    ...orReference(left).map((self) =>
      implement(`${name}<${other}> for ${self}${where}`, {
        [`type Output = ${left}`]: null,
        [method]: apply,
      }),
    ),
    implement(`${name}Assign<${other}> for ${left}${where}`, { [`${method}_assign`]: assign }),
  ]);
}

function binary(name: string, operator: Arithmetic, families: readonly Operands[]): Library {
  const method = name.toLowerCase();
  return [
    trait(`std::ops::${name}<R = Self>`, {
      "type Output": null,
      [`${method}(self, R) -> Self::Output`]: null,
    }),
    trait(`std::ops::${name}Assign<R = Self>`, { [`${method}_assign(&mut self, R)`]: null }),
    ...families.flatMap((operands) =>
      operatorImpls(name, operands, (a: Value, b: Value, call) =>
        arithmetic(operator, showType(call.type(operands.left)))(a, b),
      ),
    ),
  ];
}

function unary(name: string, operation: typeof negate, families: readonly Operands[]): Library {
  const method = name.toLowerCase();
  return [
    trait(`std::ops::${name}`, { "type Output": null, [`${method}(self) -> Self::Output`]: null }),
    ...families.flatMap(({ left, where }) =>
      orReference(left).map((self) =>
        implement(`${name} for ${self}${where}`, {
          [`type Output = ${left}`]: null,
          [method]: (a: Value, call: Call) => operation(showType(call.type(left)))(a),
        }),
      ),
    ),
  ];
}

/** `Deref` for a type that is held as its target is. */
export function transparentDeref(self: string, target: string): Declaration {
  return implement(`Deref for ${self}`, { [`type Target = ${target}`]: null, deref: identity });
}

/** `Deref` and `DerefMut` for a type that is held as the place of its `T`. */
function placeDeref(self: string): Library {
  const target = (place: Place) => place.get();
  return [
    implement(`Deref for ${self}`, { "type Target = T": null, deref: target }),
    implement(`DerefMut for ${self}`, { deref_mut: target }),
  ];
}

export const opsLibrary: Library = [
  ...binaryOperators.flatMap((operator) => binary(...operator)),
  ...unary("Neg", negate, [{ ...integers, where: " where T: Signed" }, floats]),
  ...unary("Not", not, [integers, bools]),
  trait("std::ops::Index<I>", { "type Output": null, "index(&self, I) -> &Self::Output": null }),
  trait("std::ops::IndexMut<I>: Index<I>", {
    "index_mut(&mut self, I) -> &mut Self::Output": null,
  }),
  trait("std::ops::Deref", { "type Target": null, "deref(&self) -> &Self::Target": null }),
  trait("std::ops::DerefMut: Deref", { "deref_mut(&mut self) -> &mut Self::Target": null }),
  transparentDeref("&T", "T"),
  ...placeDeref("&mut T"),
];
