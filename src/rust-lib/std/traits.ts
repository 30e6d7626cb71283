/** The traits that say what kind of type something is, and those that `derive` can supply. */
import {
  constructorOf,
  implement,
  structure,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { Value } from "../../rust/runtime/value.js";
import { usualCloneFrom } from "./clone-from.js";

const phantomData = structure("std::marker::PhantomData<T>", [], { lacks: ["Display"] });

const clone = (value: Value, call: Call) => call.cloner(call.type("Self"))(value);

export const traitsLibrary: Library = [
  trait("std::marker::Sized"),
  trait("std::marker::Send"),
  trait("std::marker::Sync"),
  trait("std::marker::Unpin"),
  trait("std::panic::UnwindSafe"),
  trait("std::panic::RefUnwindSafe"),
  trait("std::marker::Copy: Clone"),
  trait("std::ops::Drop", { "drop(&mut self)": null }),
  trait("std::ops::FnOnce<A>", { "type Output": null }),
  trait("std::ops::FnMut<A>: FnOnce<A>"),
  trait("std::ops::Fn<A>: FnMut<A>"),

  // Rust has no such traits. They let one table serve every width.
  trait("std::num::Integer"),
  trait("std::num::Signed"),
  trait("std::num::Unsigned"),
  trait("std::num::Float"),

  trait("std::clone::Clone", {
    "clone(&self) -> Self": clone,
    "clone_from(&mut self, &Self)": usualCloneFrom,
  }),
  trait("std::default::Default", {
    "default() -> Self": (call: Call) => call.defaultOf(call.type("Self")),
  }),

  phantomData,
  implement("Default for PhantomData<T>", { default: () => constructorOf(phantomData)() }),
];
