/** `ControlFlow`, and as much of the trait `Try` as `try_fold` needs. */
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  trait,
  type Call,
  type Library,
} from "../../../rust/library.js";
import type { Data, Value } from "../../../rust/runtime/value.js";
import { discard } from "../discard.js";
import { none, some } from "../option.js";
import { ok } from "../result.js";

const controlFlow = enumeration(
  "std::ops::ControlFlow<B, C = ()>",
  { Continue: ["C"], Break: ["B"] },
  { lacks: ["PartialOrd", "Ord", "Default", "Display"] },
);

const valueIf = (variant: string) => (flow: Data, call: Call) =>
  flow.name === variant ? some(flow.args[0]) : (discard(flow, "Self", call), none);

function tryImpl(type: string, wrap: (output: Value) => Data) {
  return implement(`Try for ${type}`, {
    "type Output = T": null,
    from_output: (output: Value) => wrap(output),
  });
}

export const tryLibrary: Library = [
  controlFlow,
  methods("ControlFlow<B, C>", {
    "is_break(&self) -> bool": ({ name }: Data) => name === "Break",
    "is_continue(&self) -> bool": ({ name }: Data) => name === "Continue",
    "break_value(self) -> Option<B>": valueIf("Break"),
    "continue_value(self) -> Option<C>": valueIf("Continue"),
  }),
  trait("std::ops::Try", { "type Output": null, "from_output(Self::Output) -> Self": null }),
  tryImpl("Option<T>", some),
  tryImpl("Result<T, E>", ok),
  tryImpl("ControlFlow<B, T>", constructorOf(controlFlow, "Continue")),
];
