// Reads the words after a block's language, which say when the block applies.
import type { Block } from "../../src/flow/pages.js";

/** A persistence such as `0='static`, or the name of a strategy. `!` negates either. */
const condition = /^!?((\d=)?'(tick|static|mutable)|[A-Z]\w*)$/;

/** `all` is the dialects that the page may name, oldest first. `place` is for the error. */
export function readFence(
  info: string,
  all: readonly string[],
  place: string,
): Pick<Block, "dialects" | "conditions"> {
  const words = info.match(/\S+/g) ?? [];
  const conditions = words.filter((word) => condition.test(word));
  const ranges = words.filter((word) => !condition.test(word));
  return { dialects: ranges.flatMap((range) => dialectsIn(range, all, place)), conditions };
}

/** `a..b` includes both its ends, and either may be left out. */
function dialectsIn(range: string, all: readonly string[], place: string): string[] {
  const ends = range.includes("..") ? range.split("..") : [range, range];
  const first = ends[0] === "" ? 0 : all.indexOf(ends[0]);
  const last = ends[1] === "" ? all.length - 1 : all.indexOf(ends[1]);
  if (ends.length > 2 || first < 0 || last < first) {
    throw new Error(`${place}: \`${range}\` is not a dialect or a range of ${all.join(", ")}`);
  }
  return all.slice(first, last + 1);
}
