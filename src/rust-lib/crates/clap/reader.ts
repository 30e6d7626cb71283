/** Reads the words of a command line, from left to right. */
import type { Value } from "../../../rust/runtime/value.js";
import { isPositional, spell, takesValue, UsageError } from "./command.js";
import type { Argument, Command } from "./command.js";
import { helpPage, usage } from "./help.js";

/** Gives the program's value, or throws a `UsageError`. */
export function readCommand(command: Command, path: string, words: readonly string[]): Value {
  return new Reader(command, path, [...words]).read();
}

const looksLikeOption = (word: string) => word.startsWith("-") && word !== "-";

class Reader {
  private readonly given = new Map<Argument, Value[]>();
  /** Clap parses a value only on meeting the next argument, so an unknown one is reported first. */
  private pending: { readonly argument: Argument; readonly text?: string } | undefined;

  constructor(
    private readonly command: Command,
    private readonly path: string,
    private readonly words: string[],
  ) {}

  read(): Value {
    const { command, words } = this;
    const positionals = command.args.filter(isPositional);
    let isEscaped = false;
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      const isFilling = this.pending?.argument === positionals[0] && positionals.length > 0;
      const subcommand = isEscaped || isFilling ? undefined : this.subcommand(word);
      if (subcommand) return this.finish(subcommand());
      if (isEscaped || !looksLikeOption(word)) this.positional(word, positionals);
      else if (word === "--") isEscaped = true;
      else if (word.startsWith("--")) this.long(word);
      else this.shorts(word);
    }
    return this.finish();
  }

  private subcommand(word: string): (() => Value) | undefined {
    const { subcommands } = this.command;
    if (word === "help" && subcommands.length > 0) throw this.helpOfSubcommand();
    const found = subcommands.find(({ name }) => name === word);
    return found && (() => readCommand(found, `${this.path} ${word}`, this.words));
  }

  private helpOfSubcommand(): UsageError {
    let { command, path } = this;
    for (const word of this.words) {
      const found = command.subcommands.find(({ name }) => name === word);
      if (!found)
        return fault(
          "InvalidSubcommand",
          `unrecognized subcommand '${word}'`,
          usage(command, path),
        );
      [command, path] = [found, `${path} ${word}`];
    }
    return new UsageError("DisplayHelp", helpPage(command, path, true));
  }

  private positional(text: string, rest: Argument[]): void {
    const argument = rest.at(0);
    if (!argument && this.command.subcommands.length > 0 && !this.command.args.some(isPositional))
      throw fault("InvalidSubcommand", `unrecognized subcommand '${text}'`, this.usage([]));
    if (!argument) throw fault("UnknownArgument", unexpected(text), this.usage([]));
    if (argument.action !== "append") rest.shift();
    this.settle();
    this.pending = { argument, text };
  }

  private long(word: string): void {
    const [name, attached] = word.split(/=(.*)/s) as [string, string?];
    const argument = this.command.args.find(({ long }) => long === name.slice(2));
    if (!argument) throw this.unknown(name, this.usage());
    if (attached !== undefined && !takesValue(argument)) {
      const message = `unexpected value '${attached}' for '${spell(argument)}' found; no more were expected`;
      throw fault("TooManyValues", message, this.usage([...this.given.keys(), argument]));
    }
    this.meet(argument, attached, true);
  }

  private shorts(word: string): void {
    const letters = [...word.slice(1)];
    for (const [i, letter] of letters.entries()) {
      const argument = this.command.args.find(({ short }) => short === letter);
      if (!argument) throw this.unknown(`-${letter}`, this.usage([]));
      const rest = letters.slice(i + 1).join("");
      if (takesValue(argument))
        return this.meet(argument, rest === "" ? undefined : rest.replace(/^=/, ""), false);
      this.meet(argument, undefined, false);
    }
  }

  private meet(argument: Argument, attached: string | undefined, isLong: boolean): void {
    const { command, path, words } = this;
    this.settle();
    if (argument.action === "help")
      throw new UsageError("DisplayHelp", helpPage(command, path, isLong));
    if (argument.action === "version")
      throw new UsageError("DisplayVersion", `${command.version?.()}\n`);
    if (!takesValue(argument) || attached !== undefined) return this.record(argument, attached);
    const hasValue = words.length > 0 && !looksLikeOption(words[0]);
    this.pending = { argument, text: hasValue ? words.shift() : undefined };
  }

  private settle(): void {
    const { pending } = this;
    this.pending = undefined;
    if (!pending) return;
    if (pending.text === undefined) throw missingValue(pending.argument);
    this.record(pending.argument, pending.text);
  }

  private record(argument: Argument, text: string | undefined): void {
    const earlier = this.given.get(argument);
    if (earlier && (argument.action === "set" || argument.action === "flag")) {
      const message = `the argument '${spell(argument)}' cannot be used multiple times`;
      throw fault("ArgumentConflict", message, this.usage([]));
    }
    const values = text === undefined ? [true] : valuesOf(argument, text);
    this.given.set(argument, [...(earlier ?? []), ...values]);
  }

  private finish(subcommand?: Value): Value {
    const { command, path, given } = this;
    this.settle();
    const absent = command.args.filter((argument) => !given.has(argument));
    const defaults = new Map(
      absent.map((it) => [it, it.fallback === undefined ? [] : valuesOf(it, it.fallback)]),
    );
    if (command.needsSubcommand && subcommand === undefined) throw this.missingSubcommand();
    const missing = absent.filter(({ required }) => required);
    if (missing.length > 0) {
      const ordered = missing.toSorted((a, b) => Number(isPositional(a)) - Number(isPositional(b)));
      const lines = ["the following required arguments were not provided:", ...ordered.map(spell)];
      const line = usage(command, path, [...given.keys(), ...missing]);
      throw fault("MissingRequiredArgument", lines.join("\n  "), line);
    }
    return command.build({ given, defaults, subcommand });
  }

  private unknown(option: string, usageLine: string): UsageError {
    const tip = `\n\n  tip: to pass '${option}' as a value, use '-- ${option}'`;
    const message = unexpected(option) + (this.command.args.some(isPositional) ? tip : "");
    return fault("UnknownArgument", message, usageLine);
  }

  private missingSubcommand(): UsageError {
    const { command, path } = this;
    if (this.given.size === 0)
      return new UsageError(
        "DisplayHelpOnMissingArgumentOrSubcommand",
        helpPage(command, path, false),
      );
    const names = [...command.subcommands.map(({ name }) => name), "help"].join(", ");
    const message = `'${path}' requires a subcommand but one was not provided\n  [subcommands: ${names}]`;
    return fault("MissingSubcommand", message, this.usage([]));
  }

  private usage(used = [...this.given.keys(), ...(this.pending ? [this.pending.argument] : [])]) {
    return usage(this.command, this.path, used);
  }
}

function valuesOf(argument: Argument, whole: string): Value[] {
  const texts = argument.delimiter ? whole.split(argument.delimiter) : [whole];
  return texts.map((text) => {
    const invalid = `invalid value '${text}' for '${spell(argument)}'`;
    const parsed = argument.parse?.(text) ?? argument.possible?.find(({ name }) => name === text);
    if (parsed && "value" in parsed) return parsed.value;
    if (parsed) throw fault("ValueValidation", `${invalid}: ${parsed.fault}`);
    if (text === "") throw missingValue(argument);
    throw fault("InvalidValue", invalid + possibleValues(argument));
  });
}

function possibleValues({ possible }: Argument): string {
  return possible ? `\n  [possible values: ${possible.map(({ name }) => name).join(", ")}]` : "";
}

function missingValue(argument: Argument): UsageError {
  const message = `a value is required for '${spell(argument)}' but none was supplied`;
  return fault("InvalidValue", message + possibleValues(argument));
}

function unexpected(word: string): string {
  return `unexpected argument '${word}' found`;
}

function fault(kind: UsageError["kind"], message: string, usageLine?: string): UsageError {
  const parts = [`error: ${message}`, usageLine, "For more information, try '--help'.\n"];
  return new UsageError(kind, parts.filter(Boolean).join("\n\n"));
}
