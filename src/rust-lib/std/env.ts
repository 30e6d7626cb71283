/** The program's arguments, and the variables of its environment. */
import { tuple } from "../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  functions,
  implement,
  type Call,
  type Library,
} from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import type { Value } from "../../rust/runtime/value.js";
import { err, ok } from "./result.js";
import { option } from "./option.js";

const varError = enumeration("std::env::VarError", { NotPresent: [], NotUnicode: ["OsString"] });
const displayed = {
  ...varError,
  variants: varError.variants.map((it) => ({
    ...it,
    display: () => "environment variable not found",
  })),
};

/** An engine's process has variables of its own, which no script says. */
function environment({ run }: Call): ReadonlyMap<string, string> {
  run.choices.forgo?.("the variables of the environment");
  return run.world.environment ?? new Map();
}

const variable = (name: Value, call: Call) =>
  environment(call).get(call.resolve("<K as AsRef<str>>::as_ref")(name) as string);

function args({ run }: Call): Iter {
  const given = run.world.args;
  const at = (index: number) => {
    if (index === 0) run.choices.forgo?.("the path of the program's executable");
    return given[index];
  };
  return Iter.indexed(0, given.length, at, false, () => ({ forgoes: true })).trusted(false);
}

export const envLibrary: Library = [
  displayed,
  implement("Error for VarError"),
  functions("std::env", {
    "args() -> Iter<String>": args,
    "var(K) -> Result<String, VarError> where K: AsRef<str>": (name: Value, call: Call) => {
      const value = variable(name, call);
      return value === undefined ? err(constructorOf(displayed, "NotPresent")()) : ok(value);
    },
    "var_os(K) -> Option<OsString> where K: AsRef<str>": (name: Value, call: Call) =>
      option(variable(name, call)),
    "vars() -> Iter<(String, String)>": (call: Call) =>
      Iter.of(Array.from(environment(call), (pair) => tuple(...pair))),
  }),
];
