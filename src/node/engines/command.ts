/** An implementation that is a shell command. */
import { once } from "../../base/once.js";
import { weightOf } from "../../suite/abridged.js";
import type { Case } from "../../suite/case.js";
import type { Implementation, Trial } from "../../suite/implementation.js";
import { visible } from "../../suite/reports.js";
import { runChild, succeeded, Unavailable } from "../runner/child.js";
import { runCase } from "../runner/case-runner.js";
import { inParallel } from "../runner/parallel.js";
import type { RunSettings } from "../runner/scratch.js";
import { scriptOf, wordsOf } from "./shell.js";
import { whyNotStarted } from "./start-up.js";

export function commandImplementation(command: string, settings: RunSettings): Implementation {
  const words = wordsOf(command);
  const checkSyntax = once(async () => {
    const shell = await runChild(["sh", "-n", "-c", scriptOf(command, false)], { cwd: "." });
    if (!succeeded(shell)) throw cannotStart(command, shell.stderr.trim().split("\n")[0]);
  });
  async function trial(given: Case): Promise<Trial> {
    await checkSyntax();
    const script = scriptOf(command, Boolean(given.expected.args?.length));
    // The path and the arguments are the shell's parameters, so they are never read as its syntax.
    const commandFor = (program: string) => ["sh", "-c", script, "sh", program];
    const observed = await runCase(given, commandFor, { ...settings, hasPipes: true });
    const why = whyNotStarted(words, given, observed);
    if (why !== undefined) throw cannotStart(command, why);
    return { case: given, observed, buildSeconds: 0, runSeconds: observed.seconds };
  }
  return { name: command, run: (cases) => inParallel(cases, settings.jobs, trial, weightOf) };
}

function cannotStart(command: string, why: string): Unavailable {
  return new Unavailable(`cannot start \`${visible(command)}\``, undefined, [
    `note: ${visible(why)}`,
    "help: check that the command runs in your shell, with a program's path in place of `{}`",
  ]);
}
