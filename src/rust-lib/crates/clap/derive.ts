/** The command that a type describes by deriving `Parser`, `Args` or `Subcommand`. */
import { Unsupported } from "../../../base/errors.js";
import { defaultOf } from "../../../rust/exec/derived.js";
import type { Machine } from "../../../rust/exec/machine.js";
import { unsupported, type Value } from "../../../rust/runtime/value.js";
import { none, option, some } from "../../std/option.js";
import type { VariantDefinition } from "../../../rust/types/definitions.js";
import { argsOf, dataOf, showType, type Type } from "../../../rust/types/type.js";
import { isPositional, type Argument, type Command, type Help } from "./command.js";
import { argumentPart, flagPart, spelling, type Field, type Part } from "./fields.js";
import { kebabCase, Settings } from "./settings.js";
import { helpOfLibraryType, settingsOf, typeSettings } from "./values.js";

interface Contents extends Part {
  readonly subcommands?: readonly Command[];
  readonly needsSubcommand?: boolean;
}

const describing = ["name", "about", "long_about", "author"];

export function commandOf(type: Type, machine: Machine): Command {
  const settings = typeSettings(type, machine)?.only(...describing, "version");
  const contents = contentsOf(type, machine);
  if (!settings?.has("version")) return complete("", settings?.help("about") ?? {}, contents);
  const version = () => {
    const parts = [settings.text("name"), settings.text("version")];
    if (!parts.includes(undefined)) return parts.join(" ");
    throw new Unsupported("a name or version from Cargo.toml is not supported", settings.span);
  };
  const args = [builtIn("help", "h"), builtIn("version", "V")];
  return { ...complete("", settings.help("about"), contents, args), version };
}

function builtIn(action: "help" | "version", short: string): Argument {
  const help = { short: `Print ${action}` };
  return { long: action, short, valueName: action, action, required: false, help };
}

function complete(name: string, about: Help, contents: Contents, own = [builtIn("help", "h")]) {
  const { subcommands = [], needsSubcommand = false, build } = contents;
  const args = [...contents.args, ...own];
  checkArguments(args);
  return { name, about, args, subcommands, needsSubcommand, build } satisfies Command;
}

/** Clap panics on most of these, and gives the rest meanings of their own. */
function checkArguments(args: readonly Argument[]): void {
  const names = args.flatMap(({ long, short }) => [long && `--${long}`, short && `-${short}`]);
  const twice = names.find((name, i) => name && names.indexOf(name) < i);
  if (twice) unsupported(`a command with two arguments named \`${twice}\``);
  const positionals = args.filter(isPositional);
  const isMisplaced = (argument: Argument, i: number) =>
    i > 0 &&
    (positionals[i - 1].action === "append" || (argument.required && !positionals[i - 1].required));
  if (positionals.some(isMisplaced)) unsupported("this order of positional arguments");
}

function contentsOf(type: Type, machine: Machine): Contents {
  const data = dataOf(type);
  const derives = ["Parser", "Args", "Subcommand"].some((name) => data?.own?.derives.has(name));
  if (!data || data.parameters.length > 0 || !(derives || helpOfLibraryType(type)))
    return unsupported(`\`${showType(type)}\` as a part of a command line`);
  if (data.form === "struct") return variantContents(data.variants[0], type, machine);
  const subcommands = data.variants.map((variant) => {
    const settings = settingsOf(variant, machine)?.only(...describing);
    const name = settings?.text("name") ?? kebabCase(variant.name);
    const inner = variant.shape === "tuple" ? variant.fieldTypes().at(0) : undefined;
    const abouts = [settings, inner && typeSettings(inner, machine)].map((it) => it?.help("about"));
    const about = abouts.find((it) => it?.short !== undefined) ?? {};
    return complete(name, about, variantContents(variant, type, machine));
  });
  const build: Part["build"] = ({ subcommand }) => subcommand as Value;
  return { args: [], subcommands, needsSubcommand: true, build };
}

function variantContents(variant: VariantDefinition, type: Type, machine: Machine): Contents {
  const { data, written, fieldNames, shape } = variant;
  const parts = variant.fieldTypes().map((fieldType, i): Contents => {
    const name = fieldNames[i];
    if (!data.own || !written) return flagPart(name, helpOfLibraryType(type)?.get(name));
    const settings = new Settings(written.fields[i], data.own.scope, machine);
    if (shape === "tuple") return nested(fieldType, machine);
    return fieldContents(
      { name, type: fieldType, syntax: written.fields[i].value, settings },
      machine,
    );
  });
  const make = machine.constructorOf(variant, type);
  return {
    ...parts.find(({ subcommands }) => subcommands),
    args: parts.flatMap(({ args }) => args),
    build: (matches) => make(...parts.map(({ build }) => build(matches))),
  };
}

function nested(type: Type, machine: Machine): Contents {
  typeSettings(type, machine)?.only(...describing);
  return contentsOf(type, machine);
}

function fieldContents(field: Field, machine: Machine): Contents {
  const { type, settings } = field;
  if (settings.has("skip")) {
    const build = () => settings.only("skip").value("skip", type) ?? defaultOf(type, machine);
    return { args: [], build };
  }
  if (!settings.has("flatten") && !settings.has("subcommand")) return argumentPart(field, machine);
  settings.only("flatten", "subcommand");
  if (spelling(field.syntax)[0] !== "Option") return nested(type, machine);

  const [innerType] = argsOf(type);
  const inner = nested(innerType, machine);
  if (settings.has("subcommand"))
    return { ...inner, needsSubcommand: false, build: ({ subcommand }) => option(subcommand) };
  if (hasFlattenedField(innerType))
    throw new Unsupported("`flatten` inside an optional `flatten` is not supported", settings.span);
  return {
    ...inner,
    build: (matches) =>
      inner.args.some((argument) => matches.given.has(argument))
        ? some(inner.build(matches))
        : none,
  };
}

function hasFlattenedField(type: Type): boolean {
  const fields = dataOf(type)?.variants[0].written?.fields ?? [];
  const tokens = fields.flatMap(({ attributes }) => attributes.flatMap(({ tokens }) => tokens));
  return tokens.some(({ text }) => text === "flatten");
}
