/** Where a command that tests an implementation says what it found. */
import { writeAll } from "../node/io/descriptors.js";
import { writeFile } from "../node/runner/scratch.js";
import { textOption } from "./implementation.js";

export const jsonOption = {
  ...textOption,
  requiresArg: false,
  describe: "Write JSON to this file, or to stdout",
} as const;

export const junitOption = { ...textOption, describe: "Write JUnit XML to this file" } as const;

/** A report that cannot be written is found out now, and an old one is not taken for this run's. */
export function claimReport(file: string): void {
  writeFile(file, "");
}

/** `json` is the value of `--json`. If the JSON takes stdout, the text goes to stderr. */
export function openReport(json: string | undefined) {
  const file = json === "-" ? "" : json;
  if (file) claimReport(file);
  return {
    say: (text: string) => writeAll(file === "" ? "stderr" : "stdout", text),
    writeJson(text: string): void {
      if (file) writeFile(file, text);
      if (file === "") writeAll("stdout", text);
    },
  };
}
