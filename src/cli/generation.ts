/** The arguments that shape new programs, which `generate` and `fuzz` share. */
import { deviationsOf } from "../fuzz/deviations.js";
import { defaultSize } from "../fuzz/generator.js";
import { countOption } from "./limits.js";
import { showNotice, Usage } from "./messages.js";

export interface GenerationArguments {
  readonly size?: number;
  readonly avoid?: boolean;
}

/** A program is run again after each step of its growth, so a larger one takes minutes to make. */
const largestSize = 100;

export const generationOptions = {
  size: countOption(
    "--size",
    "The most operators, statements or relations to give a program",
    `${defaultSize}`,
  ),
  avoid: { describe: "Keep clear of the real engines' known bugs", type: "boolean" },
} as const;

export function checkGeneration({ size, avoid }: GenerationArguments, dialect: string): void {
  if (size === 0) throw new Usage("`--size` must be at least 1");
  if (size !== undefined && size > largestSize) {
    showNotice(`programs of a \`--size\` above ${largestSize} are slow to make`);
  }
  if (avoid && deviationsOf(dialect).length === 0) {
    showNotice(`\`--avoid\` has no effect, since no bug is known in an engine of ${dialect}`);
  }
}
