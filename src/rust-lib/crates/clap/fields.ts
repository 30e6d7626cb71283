/** The argument that one field stands for. */
import { Unsupported } from "../../../base/errors.js";
import { sameTerm } from "../../../datalog/term.js";
import { defaultOf } from "../../../rust/exec/derived.js";
import type { Machine } from "../../../rust/exec/machine.js";
import { displaySpec, format } from "../../../rust/runtime/formatter.js";
import { Sequence, type Value } from "../../../rust/runtime/value.js";
import { none, option, some } from "../../std/option.js";
import type { TypeSyntax } from "../../../rust/syntax/ast.js";
import { argsOf, type Type } from "../../../rust/types/type.js";
import { isPositional, takesValue, type Argument, type Matches } from "./command.js";
import { kebabCase, type Settings } from "./settings.js";
import { possibleValues, valueParser } from "./values.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly syntax: TypeSyntax;
  readonly settings: Settings;
}

/** What a field adds to its command, and how it gets its value. */
export interface Part {
  readonly args: readonly Argument[];
  readonly build: (matches: Matches) => Value;
}

const known = [
  ...["long", "short", "help", "long_help", "value_name", "value_enum", "value_parser", "action"],
  ...["default_value", "default_value_t", "value_delimiter", "required"],
];

/** The derive goes by how a type is spelt: `bool`, `Option<Vec<T>>` and so on. Outermost first. */
export function spelling(syntax: TypeSyntax): string[] {
  if (syntax.kind !== "path" || syntax.path.segments.length > 1) return [];
  const { name, args } = syntax.path.segments[0];
  if (name === "bool") return [name];
  const isWrapper = name === "Option" || name === "Vec";
  return isWrapper && args[0]?.kind === "type" ? [name, ...spelling(args[0].type)] : [];
}

export function flagPart(name: string, help?: string): Part {
  const long = kebabCase(name);
  const flag: Argument = {
    long,
    valueName: name,
    action: "flag",
    required: false,
    help: { short: help },
  };
  return { args: [flag], build: ({ given }) => given.has(flag) };
}

export function argumentPart(field: Field, machine: Machine): Part {
  const { name, settings } = field;
  settings.only(...known);
  const spelt = spelling(field.syntax);
  const wrappers = spelt.filter((it) => it !== "bool");
  const shape = wrappers.join(" ");
  const refuse = (what: string) => new Unsupported(`${what} is not supported`, settings.span);
  if (!["", "Option", "Vec", "Option Vec"].includes(shape))
    throw refuse("an argument of this type");
  const type = wrappers.reduce((outer) => argsOf(outer)[0], field.type);
  const usual = spelt[0] === "bool" ? "flag" : shape.endsWith("Vec") ? "append" : "set";
  const action = actionOf(settings, usual, shape);
  const isValued = action === "set" || action === "append";
  const fallback = fallbackOf(field, machine);
  const hasDefault = fallback !== undefined;
  const isImplicit = fallback === (action === "flag" ? "false" : "0");
  if (!isValued && hasDefault && !isImplicit) throw refuse("this default for a flag");
  if (!isValued && settings.expression("value_parser")) throw refuse("a flag's `value_parser`");
  if (action !== "append" && settings.has("value_delimiter"))
    throw refuse("a delimiter for one value");

  const long = kebabCase(name);
  const argument: Argument = {
    long: settings.has("long") ? (settings.text("long") ?? long) : undefined,
    short: settings.has("short") ? (settings.letter("short") ?? [...long][0]) : undefined,
    valueName: settings.text("value_name") ?? long.replaceAll("-", "_").toUpperCase(),
    action,
    required: settings.truth("required") ?? (shape === "" && isValued && !hasDefault),
    help: settings.help("help"),
    delimiter: settings.letter("value_delimiter"),
    ...(isValued && { fallback, ...valueParser(type, settings, machine) }),
  };
  if (isPositional(argument) && !takesValue(argument)) throw refuse("a positional flag");
  if (shape === "" && isValued && !hasDefault && !argument.required)
    throw refuse("`required = false` without a default");
  const build = ({ given, defaults }: Matches): Value => {
    const values = given.get(argument) ?? defaults.get(argument) ?? [];
    if (action === "flag") return values.length > 0;
    if (action === "count") return BigInt(Math.min(values.length, 255));
    if (shape === "Option Vec") return values.length > 0 ? some(new Sequence(values)) : none;
    if (shape === "Vec") return new Sequence(values);
    return shape === "Option" ? option(values.at(0)) : values[0];
  };
  return { args: [argument], build };
}

function actionOf(settings: Settings, usual: Argument["action"], shape: string) {
  const written = settings.expression("action");
  if (!written) return usual;
  const name = written.kind === "path" ? written.path.segments.at(-1)?.name : undefined;
  if (name === "Count" && shape === "") return "count";
  if (name === "Set" && usual !== "append") return "set";
  if (name === (usual === "flag" ? "SetTrue" : usual === "append" && "Append")) return usual;
  throw new Unsupported("this action is not supported here", written.span);
}

/** A typed default is printed, and then parsed as any other text is. */
function fallbackOf({ type, settings }: Field, machine: Machine): string | undefined {
  if (!settings.has("default_value_t")) return settings.text("default_value");
  const value = settings.value("default_value_t", type) ?? defaultOf(type, machine);
  const possible = settings.has("value_enum") ? possibleValues(type, machine) : undefined;
  return possible?.find((it) => sameTerm(it.value, value))?.name ?? format(value, displaySpec);
}
