/** `dyn Any`, and asking what is behind it. */
import { textOf } from "../../base/source.js";
import { keyOf } from "../../rust/exec/type-table.js";
import { functions, methods, opaque, trait, type Call, type Library } from "../../rust/library.js";
import { restored, typeBehind } from "../../rust/runtime/erased.js";
import { Native, pointee, unsupported, type Value } from "../../rust/runtime/value.js";
import type { DataDefinition } from "../../rust/types/definitions.js";
import { mentions } from "../../rust/types/substitution.js";
import { argsOf, dataOf, nameOf, someConstant, type Type } from "../../rust/types/type.js";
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

/** Stands for the type of a panic's message where that may be either `&str` or `String`. */
export const unknownPayload = "std::panic::Payload";

export function typeOf(object: Value): Type {
  const type = typeBehind(pointee(object)) ?? unsupported("asking for the type of this value");
  return nameOf(type) === unknownPayload ? unsupported("looking into this panic's payload") : type;
}

/** Where std defines the types whose names we vouch for. */
const homes = new Map([
  ["std::option::Option", "core::option::Option"],
  ["std::result::Result", "core::result::Result"],
  ["std::string::String", "alloc::string::String"],
  ["std::vec::Vec", "alloc::vec::Vec"],
  ["std::boxed::Box", "alloc::boxed::Box"],
]);

/** `pathOf` gives the path at which one of the program's types is defined. */
export function typeName(type: Type, call: Call, pathOf = (it: DataDefinition) => it.path): string {
  const refuse = () => unsupported("the name of this type");
  const [name = "", data] = [nameOf(type), dataOf(type)];
  if (isVague(type)) return refuse();
  const args = argsOf(type).map((it) => typeName(it, call, pathOf));
  if (name === "&") return `&${args[0]}`;
  if (name === "&mut") return `&mut ${args[0]}`;
  if (name === "()") return `(${args.join(", ")}${args.length === 1 ? "," : ""})`;
  if (name === "[]" || name === "[;]") return `[${args.join("; ")}]`;
  if (!data) return name;

  const written = data.variants.at(0)?.written?.span.source;
  // rustc names a type inside a function after that function, shows lifetimes, and omits defaults.
  const isPlain = written && !written.internal && !name.includes("{") && !hasMore(data);
  const path = isPlain
    ? pathOf(data)
        .replace(/^crate\b/, () => call.machine.program.crateName)
        .replaceAll("'", "")
    : (homes.get(name) ?? refuse());
  return args.length > 0 ? `${path}<${args.join(", ")}>` : path;
}

function hasMore({ parameters, variants, ...data }: DataDefinition): boolean {
  const fields = variants.flatMap((it) => it.written?.fields ?? []);
  return (
    parameters.some((_, i) => data.defaultOf(i)) ||
    fields.some(({ value }) => /'(?!static)/.test(textOf(value.span)))
  );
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
  functions("std::any", {
    "type_name<T>() -> &str": (call: Call) => typeName(call.type("T"), call),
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
