/** A command line as clap's derives describe it, and the ways in which reading one can end early. */
import type { Value } from "../../../rust/runtime/value.js";

/** What `-h` says, and what `--help` says where that is more. */
export interface Help {
  readonly short?: string;
  readonly long?: string;
}

export interface PossibleValue {
  readonly name: string;
  readonly help?: string;
  readonly value: Value;
}

export type Parsed = { readonly value: Value } | { readonly fault: string };

/** One with neither a long nor a short name is positional. */
export interface Argument {
  readonly long?: string;
  readonly short?: string;
  readonly valueName: string;
  readonly action: "set" | "append" | "flag" | "count" | "help" | "version";
  readonly required: boolean;
  readonly help: Help;
  readonly fallback?: string;
  readonly delimiter?: string;
  /** An argument that takes values has a list of them, or a way to parse them. */
  readonly possible?: readonly PossibleValue[];
  readonly parse?: (text: string) => Parsed;
}

export interface Command {
  readonly name: string;
  readonly about: Help;
  readonly version?: () => string;
  readonly args: readonly Argument[];
  readonly subcommands: readonly Command[];
  readonly needsSubcommand: boolean;
  build(matches: Matches): Value;
}

export interface Matches {
  /** What the user gave. A flag has one value for each time that it was given. */
  readonly given: ReadonlyMap<Argument, readonly Value[]>;
  readonly defaults: ReadonlyMap<Argument, readonly Value[]>;
  readonly subcommand?: Value;
}

export const errorKinds = [
  ...["InvalidValue", "UnknownArgument", "InvalidSubcommand", "ValueValidation", "TooManyValues"],
  ...["ArgumentConflict", "MissingRequiredArgument", "MissingSubcommand", "DisplayHelp"],
  ...["DisplayHelpOnMissingArgumentOrSubcommand", "DisplayVersion"],
] as const;

/** Clap counts a request for help among its errors. The message is all that is printed. */
export class UsageError extends Error {
  constructor(
    readonly kind: (typeof errorKinds)[number],
    message: string,
  ) {
    super(message);
  }
}

export const isPositional = ({ long, short }: Argument) => !long && !short;
export const takesValue = ({ action }: Argument) => action === "set" || action === "append";

/** `--port <PORT>`, `-v` or `[FILES]...`. */
export function spell(argument: Argument): string {
  const { long, short, valueName, required, action } = argument;
  if (isPositional(argument))
    return (required ? `<${valueName}>` : `[${valueName}]`) + (action === "append" ? "..." : "");
  const name = long ? `--${long}` : `-${short}`;
  if (action === "count") return `${name}...`;
  return takesValue(argument) ? `${name} <${valueName}>` : name;
}
