/** Sources, sinks, routers, and the operators that take an item at a time. */
import { map, variants, type Recipe } from "./recipe.js";

/** The enum that `demux_enum` takes apart. */
export const sideEnum = "enum Side { Low($Key, $Value), High($Key, $Value) }";

const unitToItem = map("|(): ()| ($K{1u32}, $V{1u32})");

const sources: Recipe[] = [
  { page: "source_stream" },
  { page: "source_iter" },
  { page: "repeat_iter" },
  { page: "repeat_iter_external" },
  { page: "repeat_fn", args: { size: "2", f: "|| ($K{1u32}, $V{2u32})" } },
  { page: "initialize", after: unitToItem },
  { page: "spin", after: unitToItem },
  { page: "null", variant: "source", types: ["Item"], inputs: [] },
];

const closures: Recipe[] = [
  ...variants(
    { page: "map" },
    {
      swap: "|(k, v): Item| ($K{$v(v)}, $V{$k(k)})",
      rotate: "|(k, v): Item| ($K{($k(k) + 1) % 3}, v)",
      parity: "|(k, v): Item| (k, $V{$v(v) % 2})",
    },
  ),
  ...variants(
    { page: "filter" },
    { even: "|x: &Item| $v(x.1) % 2 == 0", ascending: "|x: &Item| $k(x.0) < $v(x.1)" },
  ),
  ...variants(
    { page: "filter_map" },
    { countdown: "|(k, v): Item| ($v(v) > 0).then_some((k, $V{$v(v) / 2}))" },
  ),
  ...variants(
    { page: "flat_map" },
    {
      twice: "|x: Item| [x$clone, x]",
      mirror: "|(k, v): Item| [(k$clone, v$clone), ($K{$v(v)}, $V{$k(k)})]",
    },
  ),
  { page: "flatten", before: [map("|x: Item| vec![x$clone; $v(x.1) as usize % 3]")] },
  { page: "assert", args: { f: "|x: &Item| $v(x.1) < 100" } },
  { page: "assert_eq" },
  ...variants({ page: "filter", spare: true }, { positive: "|x: &Item| $v(x.1) > 0" }),
  ...variants({ page: "map", spare: true }, { halve: "|(k, v): Item| (k, $V{$v(v) / 2})" }),
];

/** Each fails on other values. */
const panics: Recipe[] = [
  ...variants({ page: "assert" }, { odd: "|x: &Item| $v(x.1) % 2 == 1" }),
  ...variants(
    { page: "map" },
    {
      divide: "|(k, v): Item| (k, $V{12 / $v(v)})",
      subtract: "|(k, v): Item| (k, $V{2 - $v(v)})",
    },
  ),
].map((recipe) => ({ ...recipe, spare: true, panics: true }));

const runningSum =
  "|sum: &mut u32, (k, v): Item| { *sum += $v(v); (*sum < 12).then_some((k, $V{*sum % 100})) }";

const sequences: Recipe[] = [
  { page: "enumerate", after: map("|(i, x): (usize, Item)| (x.0, $V{i as u32 % 100})") },
  { page: "scan", args: { init: "|| 0u32", f: runningSum } },
  { page: "sort" },
  ...variants({ page: "sort_by_key" }, { key: "|x: &Item| &x.0", value: "|x: &Item| &x.1" }),
  { page: "batch", args: { limit: "3" } },
];

const routers: Recipe[] = [
  { page: "unzip", before: [map("|(k, v): Item| ((k$clone, v$clone), ($K{$v(v)}, $V{$k(k)}))")] },
  ...variants(
    { page: "partition", outputs: ["0", "1"] },
    { numbered: "|x: &Item, n: usize| $v(x.1) as usize % n" },
  ),
  ...variants(
    { page: "partition", outputs: ["high", "low"] },
    { named: "|x: &Item, [low, high]| if $v(x.1) < 2 { low } else { high }" },
  ),
  {
    page: "demux",
    outputs: ["all", "low"],
    args: {
      f: "|x: Item, var_args!(low, all)| { all.give(x$clone); if $v(x.1) < 2 { low.give(x) } }",
    },
  },
  {
    page: "demux_enum",
    types: ["Side"],
    outputs: ["Low", "High"],
    before: [map("|(k, v): Item| if $v(v) < 2 { Side::Low(k, v) } else { Side::High(k, v) }")],
  },
];

const withoutArguments = [
  ...["defer_tick", "defer_tick_lazy", "for_each", "identity", "inspect", "multiset_delta"],
  ...["next_stratum", "persist", "tee", "unique"],
];

export const streamRecipes: readonly Recipe[] = [
  ...sources,
  ...closures,
  ...panics,
  ...sequences,
  ...routers,
  ...withoutArguments.map((page) => ({ page })),
  { page: "next_iteration", spare: true },
  { page: "null", variant: "sink", outputs: [] },
];
