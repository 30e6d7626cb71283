/** `Box`, `Pin` and `ManuallyDrop` are held as what they point to. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import { identity } from "./mem.js";
import { transparentDeref } from "./ops.js";
import { rcLibrary } from "./rc.js";

const byDefault = { default: (call: Call) => call.defaultOf(call.type("T")) };

export const pointersLibrary: Library = [
  opaque("std::boxed::Box<T>", { pointer: true, lacks: ["Copy"] }),
  methods("Box<T>", {
    "new(T) -> Box<T>": identity,
    "pin(T) -> Pin<Box<T>>": identity,
    "into_pin(Box<T>) -> Pin<Box<T>>": identity,
    "leak(Box<T>) -> &mut T": (value: Value) => new Slot(value),
  }),
  transparentDeref("Box<T>", "T"),
  implement("DerefMut for Box<T>", { deref_mut: identity }),
  implement("AsRef<T> for Box<T>", { as_ref: identity }),
  implement("AsMut<T> for Box<T>", { as_mut: identity }),
  implement("Borrow<T> for Box<T>", { borrow: identity }),
  implement("Default for Box<T> where T: Default", byDefault),
  implement("From<T> for Box<T>", { from: identity }),
  implement("From<&str> for Box<str>", { from: identity }),
  implement("From<String> for Box<str>", { from: identity }),
  ...rcLibrary,

  opaque("std::pin::Pin<P>", { pointer: true }),
  methods("Pin<P>", { "new(P) -> Pin<P>": identity }),

  opaque("std::mem::ManuallyDrop<T>", { pointer: true, drops: false, lacks: ["Debug", "Display"] }),
  methods("ManuallyDrop<T>", {
    "new(T) -> ManuallyDrop<T>": identity,
    "into_inner(ManuallyDrop<T>) -> T": identity,
  }),
  transparentDeref("ManuallyDrop<T>", "T"),
  implement("DerefMut for ManuallyDrop<T>", { deref_mut: identity }),
  implement("Default for ManuallyDrop<T> where T: Default", byDefault),
];
