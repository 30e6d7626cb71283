/** Where a command that tests an implementation says what it found. */
import { writeAll } from "../node/io/descriptors.js";
import { claimReport, writeReport } from "../node/runner/report-file.js";
import { textOption } from "./text-option.js";

export const jsonOption = {
  ...textOption,
  requiresArg: false,
  describe: "Write JSON to this file, or to stdout",
} as const;

export const junitOption = { ...textOption, describe: "Write JUnit XML to this file" } as const;

/** `json` is the value of `--json`. If the JSON takes stdout, the text goes to stderr. */
export function openReport(json: string | undefined) {
  const file = json === "-" ? "" : json;
  if (file) claimReport(file);
  return {
    say: (text: string) => writeAll(file === "" ? "stderr" : "stdout", text),
    writeJson(text: string): void {
      if (file) writeReport(file, text);
      if (file === "") writeAll("stdout", text);
    },
  };
}
