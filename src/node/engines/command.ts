/** An implementation that is a shell command. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { once } from "../../base/once.js";
import { caseDialects, type Case } from "../../suite/case.js";
import type { Implementation, Trial } from "../../suite/implementation.js";
import { visible } from "../../suite/reports.js";
import { inParallel, runChild, succeeded, Unavailable } from "../runner/child.js";
import { runCase } from "../runner/case-runner.js";
import type { RunSettings } from "../runner/scratch.js";
import { whyNotStarted } from "./start-up.js";

export function commandImplementation(command: string, settings: RunSettings): Implementation {
  const words = [...withAbsolutePaths(command).matchAll(word)].map(([, , text]) => unquoted(text));
  const checkSyntax = once(async () => {
    const shell = await runChild(["sh", "-n", "-c", scriptOf(command, false)], { cwd: "." });
    if (!succeeded(shell)) throw cannotStart(command, shell.stderr.trim().split("\n")[0]);
  });
  async function trial(given: Case): Promise<Trial> {
    await checkSyntax();
    const script = scriptOf(command, Boolean(given.expected.args?.length));
    // The path and the arguments are the shell's parameters, so they are never read as its syntax.
    const commandFor = (program: string) => ["sh", "-c", script, "sh", program];
    const observed = await runCase(given, commandFor, settings);
    const why = whyNotStarted(words, given, observed);
    if (why !== undefined) throw cannotStart(command, why);
    return { case: given, observed, buildSeconds: 0, runSeconds: observed.seconds };
  }
  return { name: command, run: (cases) => inParallel(cases, settings.jobs, trial) };
}

function cannotStart(command: string, why: string): Unavailable {
  return new Unavailable(`cannot start \`${visible(command)}\``, undefined, [
    `note: ${visible(why)}`,
    "help: check that the command runs in your shell, with a program's path in place of `{}`",
  ]);
}

/** A quoted part of a command, an escaped character, or a bare `{}`. */
const quoting = /'[^']*'|"(?:\\.|[^"\\])*"|\\.|\{\}/gs;
const program = "${BURN_REF_PROGRAM}";

/** Each `{}` becomes the program's path as one word, even if the user has put it in quotes. */
function scriptOf(command: string, hasArguments: boolean): string {
  const filled = withAbsolutePaths(command.trim()).replace(quoting, (part) => {
    if (part.startsWith("'")) return part.replaceAll("{}", `'"${program}"'`);
    return part.replaceAll("{}", part === "{}" ? `"${program}"` : program);
  });
  // A case without arguments adds nothing, so that a command may end in `done` or `;`.
  const rest = hasArguments && !command.includes("$@") ? ' "$@"' : "";
  return `export BURN_REF_PROGRAM="$1"; shift; ${filled}${rest}`;
}

/** A word of a command: quoted parts, and characters that mean nothing to the shell. */
const word = /(>\s*|-o\s+)?((?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\;&|<>()])+)/gs;

/**
 * The command runs in a scratch folder, so a word such as `./engine` or `run.py` that names one
 * of the user's files is made absolute. What the command writes to stays in the scratch folder.
 */
export function withAbsolutePaths(command: string, folder = "."): string {
  const written = new Set<string>();
  return command.replace(word, (whole, writes: string | undefined, text: string) => {
    const path = unquoted(text);
    const absolute = resolve(folder, path);
    if (writes) written.add(absolute);
    // A folder of cases is often named after its dialect, which `--dialect` must still get.
    if (caseDialects.includes(path)) return whole;
    const isFile = /^(?![/-]).*(\/|\w\.\w)/.test(path) && existsSync(absolute);
    return isFile && !written.has(absolute) ? quote(absolute) : whole;
  });
}

function unquoted(text: string): string {
  return text.replace(/^(['"])(.*)\1$/s, "$2");
}

export function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
