/** What became of each mutant. */

export const fates = [
  "gave a wrong output or exit",
  "broke an invariant of the interpreter",
  "ran into a limit",
  "refused",
  "survived",
] as const;

export type Fate = (typeof fates)[number];

/** Tries each in turn, until one kills the mutant. */
export function firstFatal<T>(trials: readonly T[], fateIn: (trial: T) => Fate): Fate {
  for (const trial of trials) {
    const fate = fateIn(trial);
    if (fate !== "survived") return fate;
  }
  return "survived";
}

export interface Result {
  /** It starts with the page's name, and then a space or a colon. */
  readonly name: string;
  readonly fate: Fate;
}

/** A part of spec/ that has its own kind of mutant. */
export interface Subject {
  readonly name: string;
  /** How many of its mutants must die, however well the others are explained. */
  readonly requiredPercent: number;
  readonly pages: readonly string[];
  resultsOf(pages: readonly string[]): Result[];
}

/** Prints the tally, and gives the percentage that died. */
export function summarize(results: readonly Result[]): number {
  const count = (fate: Fate) => results.filter((result) => result.fate === fate).length;
  for (const fate of fates) console.log(`${String(count(fate)).padStart(5)} ${fate}`);
  const percentOf = (total: number) =>
    total === 0 ? 100 : 100 - (100 * count("survived")) / total;
  const accepted = results.length - count("refused");
  console.log(`${percentOf(results.length).toFixed(1)}% of ${results.length} mutants died`);
  console.log(`${percentOf(accepted).toFixed(1)}% of the ${accepted} that were not refused died`);
  return percentOf(results.length);
}
