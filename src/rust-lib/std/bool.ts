import { implement, methods, type Call, type Library } from "../../rust/library.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import { discard } from "./discard.js";
import { none, some } from "./option.js";

export const boolLibrary: Library = [
  methods("bool", {
    "then(self, impl FnOnce() -> T) -> Option<T>": (self: boolean, make: Callable) =>
      self ? some(make()) : none,
    "then_some(self, T) -> Option<T>": (self: boolean, item: Value, call: Call) =>
      self ? some(item) : (discard(item, "T", call), none),
  }),
  implement("Default for bool", { default: () => false }),
];
