/** The arguments that shape new programs, which `generate` and `fuzz` share. */
import { dialectNamed } from "../flow/dialects.js";
import { Palette } from "../fuzz/flow/palette.js";
import { vocabularyOf } from "../oracle/features/index.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { deviationsOf } from "../fuzz/deviations.js";
import { defaultSize } from "../fuzz/generator.js";
import { countOption } from "./limits.js";
import { showNotice, Usage } from "./messages.js";

export interface GenerationArguments extends Choice {
  readonly size?: number;
  readonly avoid?: boolean;
}

export const generationOptions = {
  size: countOption(
    "--size",
    "The most operators, statements or relations to give a program",
    `${defaultSize}`,
  ),
  avoid: { describe: "Keep clear of the real engines' known bugs", type: "boolean" },
} as const;

export function checkGeneration(argv: GenerationArguments, dialect: string): void {
  const { size, avoid } = argv;
  if (size === 0) throw new Usage("`--size` must be at least 1");
  const unbuilt = unbuiltOperators(argv, dialect).join(", ");
  if (unbuilt) showNotice(`with this selection, no generated flow has ${unbuilt}`);
  if (avoid && deviationsOf(dialect).length === 0) {
    showNotice(`\`--avoid\` has no effect, since no bug is known in an engine of ${dialect}`);
  }
}

/** A run that passes must not seem to vouch for an operator that it never tried. */
function unbuiltOperators(choice: Choice, name: string): string[] {
  const dialect = dialectNamed(name);
  if (!dialect || !choice.only) return [];
  const palette = new Palette(dialect, selectionOf(name, choice));
  return vocabularyOf(name).operators.filter((it) => palette.allows(it) && !palette.builds(it));
}
