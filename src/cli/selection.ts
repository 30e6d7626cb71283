/** `--only` and `--without`, which choose among a language's features. */
import type { Argv } from "yargs";
import { featuresOf, type Featured } from "../oracle/features/index.js";
import { BadSelection, keepsTo } from "../oracle/features/selection.js";
import type { Selection } from "../oracle/features/selection.js";
import { Usage } from "./messages.js";

const mostLacks = 8;

/** The parsed arguments are a `Choice`, for `selectionOf`. */
export function withSelection<T>(yargs: Argv<T>) {
  const names = (flag: string, describe: string) =>
    ({
      type: "string",
      group: "Features:",
      describe,
      requiresArg: true,
      coerce: (given: string | string[]) => namesIn(flag, given),
    }) as const;
  return yargs.options({
    only: names("--only", "Programs use no other operators or features, as in map,join"),
    without: names("--without", "Programs use none of these; `features` lists the names"),
  });
}

function namesIn(flag: string, given: string | string[]): string[] {
  const names = [given].flat().flatMap((list) => list.match(/[^,\s]+/g) ?? []);
  if (names.length === 0) throw new Usage(`\`${flag}\` takes names, with commas between them`);
  return names;
}

/** The cases that keep to the selection. If none does, it says what the nearest one needs. */
export function casesWithin<T extends Featured>(cases: readonly T[], selection?: Selection): T[] {
  const kept = cases.filter((given) => keepsTo(selection, given));
  if (kept.length > 0 || cases.length === 0) return kept;
  const [least] = cases
    .map((given) => featuresOf(given).filter((feature) => !selection?.has(feature)))
    .toSorted(
      (a, b) =>
        Number(a.includes("refusal")) - Number(b.includes("refusal")) || a.length - b.length,
    );
  throw new BadSelection(`the selection leaves none of the ${cases.length} cases`, undefined, [
    `help: the nearest case also uses ${least.slice(0, mostLacks).join(", ")}`,
  ]);
}
