/** `dyn Any`, and asking what is behind it. */
import { keyOf } from "../../rust/exec/type-table.js";
import { methods, opaque, trait, type Call, type Library } from "../../rust/library.js";
import { restored, typeBehind } from "../../rust/runtime/erased.js";
import { Native, pointee, unsupported, type Value } from "../../rust/runtime/value.js";
import { mentions } from "../../rust/types/substitution.js";
import { nameOf, someConstant, type Type } from "../../rust/types/type.js";
import { none, some } from "./option.js";
import { err, ok } from "./result.js";

/** One of our types stands for all closures of a signature, and one for all iterators of an item. */
function isVague(type: Type): boolean {
  return (
    type.kind !== "named" ||
    ["fn", "std::iter::Iter", someConstant.name].includes(nameOf(type) ?? "")
  );
}

function isSame(a: Type, b: Type): boolean {
  if (keyOf(a) !== keyOf(b)) return false;
  return !mentions(a, isVague) || unsupported("telling this type from others like it");
}

class TypeId extends Native {
  constructor(readonly type: Type) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof TypeId && isSame(this.type, other.type);
  }
}

function typeOf(object: Value): Type {
  return typeBehind(pointee(object)) ?? unsupported("asking for the type of this value");
}

export const holds = (object: Value, call: Call) => isSame(typeOf(object), call.type("T"));
const borrow = (object: Value, call: Call) => (holds(object, call) ? some(restored(object)) : none);

export const anyLibrary: Library = [
  trait("std::any::Any", {
    "type_id(&self) -> TypeId": (value: Value, call: Call) => {
      const self = call.type("Self");
      return new TypeId(self.kind === "dynamic" ? typeOf(value) : self);
    },
  }),
  opaque("std::any::TypeId", { lacks: ["Default", "Display"] }),
  methods("TypeId", { "of<T>() -> TypeId": (call: Call) => new TypeId(call.type("T")) }),
  methods("dyn Any", {
    "is<T>(&self) -> bool": holds,
    "downcast_ref<T>(&self) -> Option<&T>": borrow,
    "downcast_mut<T>(&mut self) -> Option<&mut T>": borrow,
    "downcast<T>(self: Box<Self>) -> Result<Box<T>, Box<Self>>": (object: Value, call: Call) =>
      holds(object, call) ? ok(restored(object)) : err(object),
  }),
];
