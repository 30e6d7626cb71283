/** The arguments that name an implementation to test, and say how to run it. */
import { availableParallelism } from "node:os";
import type { Argv } from "yargs";
import { dialectNamed } from "../flow/dialects.js";
import { commandImplementation } from "../node/engines/command.js";
import { engineFor } from "../node/engines/index.js";
import { openAdapter } from "../node/runner/adapter.js";
import { defaultSettings } from "../node/runner/scratch.js";
import type { Implementation } from "../suite/implementation.js";
import { givenLimits } from "./limits.js";
import { showNotice, Usage } from "./messages.js";
import { lastOf, textOption } from "./text-option.js";

export interface ImplementationArguments {
  readonly impl?: string;
  readonly adapter?: string;
  readonly engine?: boolean;
  readonly "engine-path"?: string;
  readonly known?: boolean;
  readonly jobs?: number;
  readonly timeout?: number;
  readonly "max-output"?: number;
}

export function withImplementation<T>(yargs: Argv<T>) {
  const group = "Implementation:";
  const amount = (flag: string, form: RegExp, describe: string, byDefault: string | number) => ({
    group,
    describe,
    defaultDescription: String(byDefault),
    requiresArg: true,
    coerce: (given: string | string[]) => amountOf(flag, form, lastOf(given)),
  });
  const { timeoutSeconds, maxOutputBytes } = defaultSettings;
  return yargs.options({
    impl: { ...textOption, group, describe: "A shell command that runs the program at {}" },
    adapter: { ...textOption, group, describe: "A shell command that takes cases as JSON lines" },
    engine: { type: "boolean", group, describe: "The dialect's real engine" },
    "engine-path": { ...textOption, group, describe: "A checkout of dfir_rs or hydro_lang" },
    known: {
      type: "boolean",
      group,
      describe: "Excuse the real engine's known deviations",
      defaultDescription: "on with --engine and --engine-path",
    },
    jobs: {
      ...amount("--jobs", whole, "How many to run at once", "one a core, or 1 adapter"),
      alias: "j",
    },
    timeout: amount("--timeout", decimal, "The seconds that a case may run", timeoutSeconds),
    "max-output": amount("--max-output", whole, "The bytes that a case may write", maxOutputBytes),
  });
}

const whole = /^\d{1,8}$/;
const decimal = /^\d*\.?\d+$/;

function amountOf(flag: string, form: RegExp, text: string): number {
  if (form.test(text) && Number(text) > 0) return Number(text);
  const wanted = form === whole ? "a whole number from 1 to 99999999" : "a number above 0";
  throw new Usage(`\`${flag}\` takes ${wanted}, not \`${text}\``);
}

export function checkImplementation(argv: ImplementationArguments): void {
  const { impl, adapter, engine, "engine-path": checkout } = argv;
  const given = [impl !== undefined, adapter !== undefined, engine || checkout !== undefined];
  if (given.filter(Boolean).length !== 1) {
    throw new Usage(
      "give one of `--impl 'COMMAND {}'`, `--adapter COMMAND`, `--engine` and `--engine-path DIR`",
    );
  }
  if (adapter?.trim() === "") throw new Usage("`--adapter` needs a command");
  if (adapter !== undefined && argv.known) {
    const help = "deviations are known by what a program prints, so use `--impl`";
    throw new Usage("`--known` has no effect with `--adapter`", help);
  }
  if (impl !== undefined && !impl.includes("{}")) {
    throw new Usage("`--impl` needs `{}` where the program's path goes");
  }
}

export function excusesKnown({ known, impl, adapter }: ImplementationArguments): boolean {
  return known ?? (impl === undefined && adapter === undefined);
}

export function jobsOf({ jobs, adapter }: ImplementationArguments): number {
  return jobs ?? (adapter === undefined ? availableParallelism() : 1);
}

export async function openImplementation(
  argv: ImplementationArguments,
  dialect: string,
): Promise<Implementation> {
  const settings = {
    jobs: jobsOf(argv),
    timeoutSeconds: argv.timeout ?? defaultSettings.timeoutSeconds,
    maxOutputBytes: argv["max-output"] ?? defaultSettings.maxOutputBytes,
  };
  if (argv.impl !== undefined) return commandImplementation(argv.impl, settings);
  if (argv.adapter !== undefined) {
    if (dialect === "rules" || dialectNamed(dialect))
      return openAdapter(argv.adapter, dialect, { ...settings, limits: givenLimits(argv) });
    throw new Usage(`an adapter takes only flows and rules, and not ${dialect}`, "use `--impl`");
  }
  return engineFor(dialect, { ...settings, checkout: argv["engine-path"], onNotice: showNotice });
}
