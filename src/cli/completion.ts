/** The script that `burn-ref completion` prints asks yargs, with this flag, at each Tab. */
export const completionFlag = "--get-yargs-completions";

/**
 * For an empty word yargs offers the flags. Given nothing instead, the shell offers files.
 * bash also makes a word of the `=` in `--dialect=burn`.
 */
export async function completionsOf(
  words: readonly string[],
  ask: (args: readonly string[]) => Promise<string>,
): Promise<string> {
  const request = [completionFlag, ...words.filter((word) => word !== "=")];
  // A line that is half typed may well be wrong usage.
  const offers = (await ask(request).catch(() => "")).split("\n");
  const wantsFlag = words.at(-1)?.startsWith("-");
  return offers.filter((offer) => wantsFlag || !offer.startsWith("-")).join("\n");
}
