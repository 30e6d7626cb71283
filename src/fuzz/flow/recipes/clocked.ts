/**
 * The sources for which a real clock decides the tick. Each runs in a small flow of its own, which
 * `main` ticks until all has come. So the program's output shows what came, and not when.
 */
import type { Item } from "../sketch.js";
import type { Recipe } from "./recipe.js";

const parsed = `came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); ($K{k.parse::<u32>().unwrap()}, $V{v.parse::<u32>().unwrap()}) })`;

const lines = (items: readonly Item[]) => items.map((item) => item.join(" "));

/** Lines may end in either way, and the last need not end at all. */
const endings: Readonly<Record<string, (items: readonly Item[]) => string>> = {
  lf: (items) => `${lines(items).join("\n")}\n`,
  crlf: (items) => `${lines(items).join("\r\n")}\r\n`,
  unended: (items) => lines(items).join("\n"),
};

const readers = Object.entries(endings).flatMap(([variant, text]): Recipe[] => [
  {
    page: "source_file",
    variant,
    args: { path: '"lines$id.txt"' },
    reads: { file: "lines$id.txt", text },
    gathers: { keep: "|line: String| $keep(line)", count: "$count", items: parsed },
  },
  {
    page: "source_stdin",
    variant,
    reads: { text },
    gathers: {
      keep: "|line: std::io::Result<String>| $keep(line.unwrap())",
      count: "$count",
      items: parsed,
    },
  },
]);

const timers: Recipe[] = [
  {
    // Only the first beat comes, and each further one would give the items again.
    page: "source_interval",
    variant: "slow",
    args: { period: "std::time::Duration::from_secs(3600)" },
    gathers: { keep: "|beat| $keep(beat)", count: "1", items: "came.iter().flat_map(|_| $items)" },
  },
  {
    page: "source_interval",
    variant: "fast",
    args: { period: "std::time::Duration::from_millis(5)" },
    gathers: { keep: "|beat| $keep(beat)", count: "2", items: "$items.into_iter()" },
  },
];

export const clockedRecipes: Recipe[] = [...readers, ...timers].map((recipe) => {
  return { ...recipe, standIn: "source_iter", needsRuntime: true };
});

/** What stands for such a source in the flow proper. */
export const gathered: Recipe = { page: "source_iter", args: { items: "gathered$id" } };
