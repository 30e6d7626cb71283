/** The arguments for an implementation that is not finished. See docs/partial.md. */
import { resolve } from "node:path";
import { plural } from "../base/plural.js";
import { readFailures, updateFailures } from "../node/runner/failures-file.js";
import type { Changes, Entry } from "../suite/expected-failures.js";
import { visible } from "../suite/reports.js";
import { refuseIdle, type FromSettings } from "./idle.js";
import { type ImplementationArguments } from "./implementation.js";
import { Usage } from "./messages.js";
import { textOption } from "./text-option.js";

export interface PartialArguments extends FromSettings, ImplementationArguments {
  readonly "allow-unsupported"?: boolean;
  readonly "expected-failures"?: string;
  readonly update?: boolean;
  readonly table?: boolean;
  readonly junit?: string;
  readonly json?: string;
}

const group = "An unfinished implementation:";

export const partialOptions = {
  "allow-unsupported": { type: "boolean", group, describe: "Skip what it answers with exit 69" },
  "expected-failures": {
    ...textOption,
    group,
    describe: "Excuse the failures that this file lists",
  },
  update: { type: "boolean", group, describe: "Rewrite that file to fit this run" },
  table: { type: "boolean", group, describe: "Show the passes by operator or feature" },
} as const;

export function checkPartial(argv: PartialArguments): void {
  const { "expected-failures": list, engine, "engine-path": checkout } = argv;
  if (list === "") throw new Usage("`--expected-failures` needs a file");
  if (list === undefined) refuseIdle(argv, "update", "without `--expected-failures FILE`");
  if (engine || checkout !== undefined) {
    refuseIdle(argv, "allow-unsupported", "with a real engine, which supports all of its language");
  }
  for (const flag of ["junit", "json"] as const) {
    const report = argv[flag];
    if (!list || !report || resolve(report) !== resolve(list)) continue;
    throw new Usage(`\`--${flag}\` would overwrite the expected failures in ${list}`);
  }
}

export function expectedFailuresOf(argv: PartialArguments): Entry[] {
  const { "expected-failures": path, update = false } = argv;
  return path === undefined ? [] : readFailures(path, update);
}

/** Gives the text that says what changed. */
export function updateExpected(path: string, changes: Changes): string {
  updateFailures(path, changes);
  const { added, removed } = changes;
  return `${visible(path)}: ${added.length} added, ${removed.length} removed\n`;
}

interface Outcome {
  /** How many cases or programs the implementation does not support. */
  readonly unsupported: number;
  readonly noun: string;
  /** Whether there is a failure that `--update` would list, or an entry that it would remove. */
  readonly isListStale: boolean;
  /** Whether so much fails that the implementation is likely to be unfinished. */
  readonly failsMuch: boolean;
}

/** Names the flags that the author of an unfinished implementation may be looking for. */
export function helpFor(argv: PartialArguments, outcome: Outcome): string {
  const { unsupported, noun, isListStale, failsMuch } = outcome;
  const { impl, "expected-failures": list, "allow-unsupported": allowed, update, table } = argv;
  const lines: string[] = [];
  const isLacking = unsupported > 0 && !allowed;
  const isUnfinished = failsMuch && list === undefined && (impl ?? argv.adapter) !== undefined;
  if (isLacking) {
    lines.push(`\`--allow-unsupported\` skips the ${plural(unsupported, `unsupported ${noun}`)}`);
  } else if (isUnfinished && impl !== undefined && unsupported === 0) {
    lines.push("exit 69 for what you have not built yet, and give `--allow-unsupported`");
  }
  if (isLacking || isUnfinished) {
    const counts = table ? "" : ", and `--table` counts the passes of each";
    lines.push(`\`--only\` and \`--without\` choose operators or features${counts}`);
  }
  if (isUnfinished) lines.push("`--expected-failures FILE --update` excuses what fails today");
  if (list !== undefined && isListStale && !update) {
    lines.push(`\`--update\` rewrites ${visible(list)} to fit this run`);
  }
  return lines.map((line) => `help: ${line}\n`).join("");
}
