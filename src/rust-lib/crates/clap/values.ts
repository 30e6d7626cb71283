/** How the text of an argument becomes a value of its field's type. */
import { Unsupported } from "../../../base/errors.js";
import type { Machine } from "../../../rust/exec/machine.js";
import type { TypeDeclaration, TypeOptions } from "../../../rust/library.js";
import { displaySpec, format } from "../../../rust/runtime/formatter.js";
import { fits, integerRange } from "../../../rust/runtime/numbers.js";
import type { Callable, Value } from "../../../rust/runtime/value.js";
import { isIntegerName } from "../../../rust/types/scalars.js";
import { payload } from "../../std/option.js";
import { isOk } from "../../std/result.js";
import type { VariantDefinition } from "../../../rust/types/definitions.js";
import {
  dataOf,
  fresh,
  functionType,
  named,
  nameOf,
  referenceTo,
} from "../../../rust/types/type.js";
import type { Type } from "../../../rust/types/type.js";
import type { Argument, Parsed, PossibleValue } from "./command.js";
import { kebabCase, Settings } from "./settings.js";

const libraryHelp = new WeakMap<TypeOptions, ReadonlyMap<string, string>>();

/**
 * Makes a library's enum a `ValueEnum`, or its struct of `bool`s an `Args` of long flags.
 * `help` describes each variant or field.
 */
export function onCommandLine(type: TypeDeclaration, help: Record<string, string>) {
  libraryHelp.set(type, new Map(Object.entries(help)));
  return type;
}

export function helpOfLibraryType(type: Type): ReadonlyMap<string, string> | undefined {
  const data = dataOf(type);
  return data && libraryHelp.get(data.options);
}

/** The settings of a variant of one of the program's types. Those of a struct are its variant's. */
export function settingsOf(variant: VariantDefinition, machine: Machine): Settings | undefined {
  const { data, written, attributes } = variant;
  return data.own && written && new Settings({ ...written, attributes }, data.own.scope, machine);
}

export function typeSettings(type: Type, machine: Machine): Settings | undefined {
  const own = dataOf(type)?.own;
  if (!own) return undefined;
  const { attributes, scope } = own;
  return new Settings({ attributes, span: attributes[attributes.length - 1].span }, scope, machine);
}

/** The variants of a `ValueEnum`. Any other type has none. */
export function possibleValues(type: Type, machine: Machine): PossibleValue[] | undefined {
  const data = dataOf(type);
  const help = helpOfLibraryType(type);
  if (!data || !(help ?? data.own?.derives.has("ValueEnum"))) return undefined;
  typeSettings(type, machine)?.only();
  return data.variants.flatMap((variant) => {
    const settings = settingsOf(variant, machine)?.only("name", "help", "skip");
    if (settings?.has("skip")) return [];
    return {
      name: settings?.text("name") ?? kebabCase(variant.name),
      help: settings?.help("help").short ?? help?.get(variant.name),
      value: machine.constructorOf(variant, type)(),
    };
  });
}

const str = referenceTo(named("str"));

export function valueParser(
  type: Type,
  settings: Settings,
  machine: Machine,
): Pick<Argument, "parse" | "possible"> {
  const written = settings.expression("value_parser");
  if (written?.kind === "path" || written?.kind === "closure") {
    const result = machine.program.tables.resolve("type", ["std", "result", "Result"]);
    if (result?.kind !== "data") throw new Error("the library has no Result");
    const output = { ...named(result.path, type, fresh()), data: result };
    const parse = settings.value("value_parser", functionType([str], output)) as Callable;
    return { parse: (text) => parsed(parse(text)) };
  }
  if (written && written.kind !== "macro")
    throw new Unsupported("only a function is supported as a `value_parser`", written.span);

  const booleans = [true, false].map((value) => ({ name: `${value}`, value }));
  const possible = nameOf(type) === "bool" ? booleans : possibleValues(type, machine);
  return possible ? { possible } : { parse: usualParser(type, machine) };
}

function usualParser(type: Type, machine: Machine): (text: string) => Parsed {
  const fromStr = (self: Type, text: string) =>
    parsed(machine.traitMethod("FromStr", "from_str", self)(text));
  const name = nameOf(type) ?? "";
  // Clap reads a narrow integer as an `i64`, and then checks its range.
  if (isIntegerName(name) && /^[iu](8|16|32)$/.test(name)) {
    const range = integerRange(name);
    return (text) => {
      const wide = fromStr(named("i64"), text);
      if ("fault" in wide || fits(wide.value as bigint, range)) return wide;
      return { fault: `${wide.value as bigint} is not in ${range.min}..=${range.max}` };
    };
  }
  const from = dataOf(type)?.own && conversionFromText(type, machine);
  return (text) => {
    if (text === "" && name === "std::path::PathBuf") return { fault: "a path cannot be empty" };
    return from ? { value: from(text) } : fromStr(type, text);
  };
}

/** Clap prefers `From<String>`, and then `From<&str>`, to `FromStr`. */
function conversionFromText(self: Type, machine: Machine): Callable | undefined {
  const { catalogue, tables } = machine.program;
  const string = tables.resolve("type", ["String"]);
  const sources = string?.kind === "data" ? [{ ...named(string.path), data: string }, str] : [str];
  const source = sources.find((type) => {
    const bound = { trait: catalogue.trait("From"), args: [type], bindings: [] };
    return typeof machine.solver.select({ self, bound }) !== "string";
  });
  return source && machine.traitMethod("From", "from", self, [source]);
}

function parsed(result: Value): Parsed {
  return isOk(result)
    ? { value: payload(result) }
    : { fault: format(payload(result), displaySpec) };
}
