/** The arguments for an implementation that is not finished. See docs/partial.md. */
import { plural } from "../base/plural.js";

export interface PartialArguments {
  readonly "allow-unsupported"?: boolean;
}

export const partialOptions = {
  "allow-unsupported": {
    type: "boolean",
    group: "An unfinished implementation:",
    describe: "Skip what it answers with exit 69",
  },
} as const;

export function helpForUnsupported(count: number, noun: string): string {
  const what = `${plural(count, noun)} that the implementation does not support`;
  return `help: \`--allow-unsupported\` skips the ${what}\n`;
}
