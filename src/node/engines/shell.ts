/** Rewrites a user's shell command, so that it runs one case from a scratch folder. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { caseDialects } from "../../suite/case.js";
import { withProjectsNamed } from "./launchers.js";
import { lead, quote, unquoted, word } from "./words.js";

/** A shell up to its script. One that `docker` or `ssh` starts has other files, and is left alone. */
const shellCall = new RegExp(
  String.raw`(?:^|[;&|(\n])${lead}(?:\S*/)?(?:ba|da|k|z)?sh\s+(?:[-+]\w+\s+|pipefail\s+)*-[a-z]*c\s+$`,
);
const program = "${BURN_REF_PROGRAM}";

/** A script that takes the program's path, and then its arguments. */
export function scriptOf(command: string, hasArguments: boolean): string {
  const script = filled(withAbsolutePaths(command), hasArguments);
  return `export BURN_REF_PROGRAM="$1"; shift; ${script}`;
}

/** A quoted part of a command, an escaped character, or a bare `{}`. */
const quoting = /'[^']*'|"(?:\\.|[^"\\])*"|\\.|\{\}/gs;

/** Each `{}` becomes the program's path as one word, even if the user has put it in quotes. */
function filled(given: string, hasArguments: boolean): string {
  const command = given.trim();
  let placesArguments = false;
  let rest = ' "$@"';
  const script = command.replace(word, (whole, _writes, text: string, at: number) => {
    const inner = innerScript(command, at, text);
    if (inner === undefined) {
      placesArguments ||= text.includes("$@");
      return whole.replace(quoting, withProgram);
    }
    // The first word after a shell's script is its own name, and not an argument.
    const isLast = at + whole.length === command.length;
    if (isLast) rest = ' sh "$@"';
    return quote(filled(inner, hasArguments && isLast));
  });
  // A case without arguments adds nothing, so that a command may end in `done` or `;`.
  return hasArguments && !placesArguments ? script + rest : script;
}

function withProgram(part: string): string {
  if (part.startsWith("'")) return part.replaceAll("{}", `'"${program}"'`);
  return part.replaceAll("{}", part === "{}" ? `"${program}"` : program);
}

/** What the word at this offset says, if it is the script of an `sh -c` and is all literal. */
function innerScript(command: string, at: number, text: string): string | undefined {
  if (!/^['"]/.test(text) || !shellCall.test(command.slice(0, at))) return undefined;
  const literal = /'([^']*)'|"((?:\\.|[^"\\$`])*)"|\\(.)/gsy;
  const parts = [...text.matchAll(literal)];
  if (parts.map(([part]) => part).join("") !== text) return undefined;
  const unescaped = (double: string) => double.replace(/\\([\\"$`])/g, "$1");
  return parts.map((part) => part[1] ?? part[3] ?? unescaped(part[2])).join("");
}

/**
 * The command runs in a scratch folder, so a word such as `./engine` or `run.py` that names one
 * of the user's files is made absolute. What the command writes to stays in the scratch folder.
 */
export function withAbsolutePaths(given: string, folder = ".", spell = quote): string {
  const command = withProjectsNamed(given, folder, spell);
  const written = new Set<string>();
  return command.replace(word, (whole, writes: string | undefined, text: string, at: number) => {
    const inner = innerScript(command, at, text);
    if (inner !== undefined) return quote(withAbsolutePaths(inner, folder));
    if (/^"[^"]*"$/.test(text) && shellCall.test(command.slice(0, at))) {
      const inDoubleQuotes = (path: string) => quote(path).replace(/[\\"$`]/g, "\\$&");
      return `"${withAbsolutePaths(unquoted(text), folder, inDoubleQuotes)}"`;
    }
    const path = unquoted(text);
    const absolute = resolve(folder, path);
    if (writes) written.add(absolute);
    // A folder of cases is often named after its dialect, which `--dialect` must still get.
    if (caseDialects.includes(path)) return whole;
    const isFile = /^(?![/-]).*(\/|\w\.\w)/.test(path) && existsSync(absolute);
    return isFile && !written.has(absolute) ? spell(absolute) : whole;
  });
}

/** The command's words, unquoted. If it starts with `sh -c`, they are those of that script. */
export function wordsOf(given: string): string[] {
  const command = withAbsolutePaths(given);
  const words = [...command.matchAll(word)];
  const inner = words.slice(2, 3).map((it) => innerScript(command, it.index, it[2]))[0];
  return inner === undefined ? words.map(([, , text]) => unquoted(text)) : wordsOf(inner);
}
