/** A refusal shows nothing of an implementation that refuses every program. */
import type { Case } from "./case.js";
import type { Implementation, Trial } from "./implementation.js";
import { looksRefused } from "./judge.js";
import type { Result } from "./result.js";

const mostControls = 5;
const mustBeRefused = ({ expected }: Case) => expected.refused !== undefined;

export function isPassedRefusal({ status, case: given }: Result): boolean {
  return status === "passed" && mustBeRefused(given);
}

/** Whether it treats a valid program in any other way than an invalid one, even a wrong way. */
function tellsApart({ case: given, observed }: Trial): boolean {
  return !mustBeRefused(given) && observed.kind !== "skipped" && !looksRefused(observed);
}

/**
 * The refusals that passed. They are undecided if the implementation refuses valid programs too.
 * If the run does not settle that, it is tried on the shortest valid cases among the `controls`.
 */
export async function settledRefusals(
  results: readonly Result[],
  implementation: Implementation,
  controls: () => readonly Case[],
): Promise<Result[]> {
  const refusals = results.filter(isPassedRefusal);
  if (refusals.length === 0 || results.some(tellsApart)) return refusals;
  const trials: Trial[] = results.filter((it) => !mustBeRefused(it.case));
  const shortest = controls()
    .filter((given) => !mustBeRefused(given) && !given.expected.exit && !given.expected.peers)
    .toSorted((a, b) => a.source.text.length - b.source.text.length)
    .slice(0, mostControls);
  for await (const trial of implementation.run(shortest)) trials.push(trial);
  const tried = trials.filter(({ observed }) => observed.kind !== "skipped");
  if (tried.length === 0 || tried.some(tellsApart)) return refusals;
  const reason = `it is refused, but so is every valid program tried, such as ${tried[0].case.name}`;
  return refusals.map((result) => ({ ...result, status: "undecided", reason }));
}
