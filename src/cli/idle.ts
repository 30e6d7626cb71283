/** Flags that have no effect for a dialect, or beside other flags. */
import { hydroDialectNamed } from "../hydro/dialects.js";
import type { ImplementationArguments } from "./implementation.js";
import { showWarning, Usage } from "./messages.js";

export interface FromSettings {
  /** The flags that came from `burn-ref.toml`, which serves other command lines too. */
  readonly $settings?: readonly string[];
}

export function isTyped(argv: FromSettings, flag: string): boolean {
  const value: unknown = Reflect.get(argv, flag);
  return value !== undefined && value !== false && !argv.$settings?.includes(flag);
}

/** `when` ends the sentence "it has no effect". */
export function refuseIdle(argv: FromSettings, flag: string, when: string): void {
  if (isTyped(argv, flag)) throw new Usage(`\`--${flag}\` has no effect ${when}`, "leave it out");
}

/** For a flag that a released version accepts there, so that scripts go on working. */
export function warnIdle(argv: FromSettings, flag: string, when: string): void {
  if (isTyped(argv, flag)) showWarning(`\`--${flag}\` has no effect ${when}`);
}

export function warnOfIdleJobs(
  argv: FromSettings & ImplementationArguments,
  dialect: string,
): void {
  const isSimulator = hydroDialectNamed(dialect) && (argv.impl ?? argv.adapter) === undefined;
  if (isSimulator) warnIdle(argv, "jobs", "with Hydro's simulator, which runs one test at a time");
}
