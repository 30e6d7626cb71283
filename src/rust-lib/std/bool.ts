import { implement, methods, type Library } from "../../rust/library.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import { none, some } from "./option.js";

export const boolLibrary: Library = [
  methods("bool", {
    "then(self, impl FnOnce() -> T) -> Option<T>": (self: boolean, make: Callable) =>
      self ? some(make()) : none,
    "then_some(self, T) -> Option<T>": (self: boolean, item: Value) => (self ? some(item) : none),
  }),
  implement("Default for bool", { default: () => false }),
];
