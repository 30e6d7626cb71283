/** Sources, sinks, routers, and the operators that take an item at a time. */
import { map, variants, type Recipe } from "./recipe.js";

/** The enum that `demux_enum` takes apart. */
export const sideEnum = "enum Side { Low(u32, u32), High(u32, u32) }";

const unitToItem = map("|(): ()| (1u32, 1u32)");

const sources: Recipe[] = [
  { page: "source_stream" },
  { page: "source_iter" },
  { page: "repeat_iter" },
  { page: "repeat_iter_external" },
  { page: "repeat_fn", args: { size: "2", f: "|| (1u32, 2u32)" } },
  { page: "initialize", after: unitToItem },
  { page: "spin", after: unitToItem },
  { page: "null", variant: "source", types: ["Item"], inputs: [] },
];

const closures: Recipe[] = [
  ...variants(
    { page: "map" },
    {
      swap: "|(k, v): Item| (v, k)",
      rotate: "|(k, v): Item| ((k + 1) % 3, v)",
      parity: "|(k, v): Item| (k, v % 2)",
    },
  ),
  ...variants(
    { page: "filter" },
    { even: "|x: &Item| x.1 % 2 == 0", ascending: "|x: &Item| x.0 < x.1" },
  ),
  ...variants(
    { page: "filter_map" },
    { countdown: "|(k, v): Item| (v > 0).then_some((k, v / 2))" },
  ),
  ...variants(
    { page: "flat_map" },
    { twice: "|x: Item| [x, x]", mirror: "|(k, v): Item| [(k, v), (v, k)]" },
  ),
  { page: "flatten", before: [map("|x: Item| vec![x; x.1 as usize % 3]")] },
  { page: "assert", args: { f: "|x: &Item| x.1 < 100" } },
  { page: "assert_eq" },
  ...variants({ page: "filter", spare: true }, { positive: "|x: &Item| x.1 > 0" }),
  ...variants({ page: "map", spare: true }, { halve: "|(k, v): Item| (k, v / 2)" }),
];

const runningSum = "|sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) }";

const sequences: Recipe[] = [
  { page: "enumerate", after: map("|(i, x): (usize, Item)| (x.0, i as u32 % 100)") },
  { page: "scan", args: { init: "|| 0u32", f: runningSum } },
  { page: "sort" },
  ...variants({ page: "sort_by_key" }, { key: "|x: &Item| &x.0", value: "|x: &Item| &x.1" }),
  { page: "batch", args: { limit: "3" } },
];

const routers: Recipe[] = [
  { page: "unzip", before: [map("|(k, v): Item| ((k, v), (v, k))")] },
  ...variants(
    { page: "partition", outputs: ["0", "1"] },
    { numbered: "|x: &Item, n: usize| x.1 as usize % n" },
  ),
  ...variants(
    { page: "partition", outputs: ["high", "low"] },
    { named: "|x: &Item, [low, high]| if x.1 < 2 { low } else { high }" },
  ),
  {
    page: "demux",
    outputs: ["all", "low"],
    args: { f: "|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } }" },
  },
  {
    page: "demux_enum",
    types: ["Side"],
    outputs: ["Low", "High"],
    before: [map("|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) }")],
  },
];

const withoutArguments = [
  ...["defer_tick", "defer_tick_lazy", "for_each", "identity", "inspect", "multiset_delta"],
  ...["next_stratum", "persist", "tee", "unique"],
];

export const streamRecipes: readonly Recipe[] = [
  ...sources,
  ...closures,
  ...sequences,
  ...routers,
  ...withoutArguments.map((page) => ({ page })),
  { page: "null", variant: "sink", outputs: [] },
];
