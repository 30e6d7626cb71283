/** Finds wrong usage, and says it in a user's words where yargs would use its own. */
import { slipsFrom } from "../base/nearest.js";
import { Usage } from "./messages.js";

/** These hand what follows `--` to the program. The others read on, as in `test F -- --exact`. */
export const passesArguments = (command: string) => ["eval", "check", "explain"].includes(command);

export function unknownCommand(word: string, names: readonly string[]): Usage {
  const meant = word === "run" ? "eval" : slipsFrom(word, names).at(0);
  const guess = /\.\w+$/.test(word) ? `burn-ref eval ${word}` : meant;
  const help = guess ? `did you mean \`${guess}\`?` : `the commands are ${names.join(", ")}`;
  return new Usage(`there is no command \`${word}\``, help);
}

/** Rewords a complaint of yargs about `args`. `flags` are those that the command has. */
export function reworded(
  complaint: string,
  args: readonly string[],
  flags: readonly string[],
): Usage {
  const unknown = /^Unknown arguments?: (.*?)(?:, |$)/s.exec(complaint);
  if (unknown) return unknownArgument(unknown[1], args, flags);
  const message = complaint
    .replace(/^Not enough non-option arguments.*/, "name a program")
    .replace(/^Not enough arguments following: (.*)/, "`--$1` needs a value")
    .replace(/^Missing required argument: (.*)/, "give `--$1`")
    .replace(/^Arguments (\S+) and (\S+) are mutually exclusive/, "give `--$1` or `--$2`, not both")
    .replace(
      /^Invalid values:\s+Argument: (\S+), Given: "?(.*?)"?, Choices: (.*)/,
      (_, flag: string, given: string, choices: string) =>
        `\`--${flag}\` takes one of ${choices.replaceAll('"', "")}, not \`${given}\``,
    );
  return new Usage(message);
}

/** yargs gives a flag's name without its dashes, and takes `-abc` for three flags. */
function unknownArgument(name: string, args: readonly string[], flags: readonly string[]): Usage {
  if (args.includes(name) && !args.includes(`--${name}`)) {
    const help = passesArguments(args[0]) ? "the program's own arguments go after `--`" : undefined;
    return new Usage(`\`${name}\` is one argument too many`, help);
  }
  const given = args.map((arg) => arg.split("=")[0]);
  const flag =
    given.find((arg) => arg === `--${name}` || arg === `--no-${name}`) ??
    given.find((arg) => /^-\w/.test(arg) && arg.includes(name));
  if (flag === undefined) return new Usage(`\`${name}\` is not expected here`);
  const meant = slipsFrom(flag.replace(/^-+/, ""), flags).at(0);
  return new Usage(`there is no flag \`${flag}\``, meant && `did you mean \`--${meant}\`?`);
}

/** yargs would read `--strict=yes` as false, and `--no-out` as a folder called `false`. */
export function checkSwitches(args: readonly string[], switches: readonly string[]): void {
  for (const arg of args) {
    const [, name, value] = /^--([^=]+)=(.*)/s.exec(arg) ?? [];
    if (switches.includes(name) && value !== "true" && value !== "false") {
      throw new Usage(`\`--${name}\` takes no value`);
    }
    if (/^--no-[\w-]+$/.test(arg) && !switches.includes(arg.replace("--no-", ""))) {
      throw new Usage(`there is no flag \`${arg}\``);
    }
  }
}
