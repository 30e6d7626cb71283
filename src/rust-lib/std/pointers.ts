/** `Box`, `Rc`, `Arc` and `Pin` are held as what they point to. Nothing counts references. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { unsupported, type Value } from "../../rust/runtime/value.js";
import { dataOf } from "../../rust/types/type.js";
import { Cell } from "./cell.js";
import { identity } from "./mem.js";
import { transparentDeref } from "./ops.js";

function owningPointer(module: string, name: string, shared: boolean): Library {
  const self = `${name}<T>`;
  return [
    opaque(`${module}::${self}`, { pointer: true, shared, lacks: ["Copy"] }),
    methods(self, { [`new(T) -> ${self}`]: identity, [`pin(T) -> Pin<${self}>`]: identity }),
    transparentDeref(self, "T"),
    implement(`AsRef<T> for ${self}`, { as_ref: identity }),
    implement(`Borrow<T> for ${self}`, { borrow: identity }),
    implement(`Default for ${self} where T: Default`, {
      default: (call: Call) => call.defaultOf(call.type("T")),
    }),
    implement(`From<T> for ${self}`, { from: identity }),
    implement(`From<&str> for ${name}<str>`, { from: identity }),
    implement(`From<String> for ${name}<str>`, { from: identity }),
  ];
}

/** Only a cell has an identity here. Any other value is the same object as its clones. */
function sameAllocation(a: Value, b: Value, call: Call): boolean {
  const isCell = a instanceof Cell && dataOf(call.type("T"))?.options.stateful;
  return isCell ? a === b : unsupported("`ptr_eq` on a value that is not a cell");
}

export const pointersLibrary: Library = [
  ...owningPointer("std::boxed", "Box", false),
  ...owningPointer("std::rc", "Rc", true),
  ...owningPointer("std::sync", "Arc", true),
  implement("DerefMut for Box<T>", { deref_mut: identity }),
  implement("AsMut<T> for Box<T>", { as_mut: identity }),
  methods("Rc<T>", { "ptr_eq(&Rc<T>, &Rc<T>) -> bool": sameAllocation }),
  methods("Arc<T>", { "ptr_eq(&Arc<T>, &Arc<T>) -> bool": sameAllocation }),
  opaque("std::pin::Pin<P>", { pointer: true }),
  methods("Pin<P>", { "new(P) -> Pin<P>": identity }),
];
