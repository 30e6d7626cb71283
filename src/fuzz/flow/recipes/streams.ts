/** Sources, sinks, routers, and the operators that take an item at a time. */
import { sameTerm } from "../../../datalog/term.js";
import type { Place } from "../../../rust/runtime/value.js";
import type { Item } from "../sketch.js";
import { lifted, plainOf, pure, someIf, tagged, valueOf, vec } from "../twins.js";
import type { Argument, Tagged } from "../twins.js";
import { map, variants, type Recipe } from "./recipe.js";

/** The enum that `demux_enum` takes apart. */
export const sideEnum = "enum Side { Low(u32, u32), High(u32, u32) }";

const unitToItem = map("|(): ()| (1u32, 1u32)", () => [1, 1]);

const sources: Recipe[] = [
  { page: "source_stream" },
  { page: "source_iter" },
  { page: "repeat_iter" },
  { page: "repeat_iter_external" },
  {
    page: "repeat_fn",
    args: { size: pure("2", () => 2), f: pure("|| (1u32, 2u32)", () => [1, 2]) },
  },
  { page: "initialize", after: unitToItem },
  { page: "spin", after: unitToItem },
  { page: "null", variant: "source", types: ["Item"], inputs: [] },
];

const closures: Recipe[] = [
  ...variants(
    { page: "map" },
    {
      swap: pure("|(k, v): Item| (v, k)", ([k, v]: Item) => [v, k]),
      rotate: pure("|(k, v): Item| ((k + 1) % 3, v)", ([k, v]: Item) => [(k + 1) % 3, v]),
      parity: pure("|(k, v): Item| (k, v % 2)", ([k, v]: Item) => [k, v % 2]),
    },
  ),
  ...variants(
    { page: "filter" },
    {
      even: pure("|x: &Item| x.1 % 2 == 0", ([, v]: Item) => v % 2 === 0),
      ascending: pure("|x: &Item| x.0 < x.1", ([k, v]: Item) => k < v),
    },
  ),
  ...variants(
    { page: "filter_map" },
    {
      countdown: pure("|(k, v): Item| (v > 0).then_some((k, v / 2))", ([k, v]: Item) =>
        someIf(v > 0, [k, v >> 1]),
      ),
    },
  ),
  ...variants(
    { page: "flat_map" },
    {
      twice: pure("|x: Item| [x, x]", (x: Item) => vec([x, x])),
      mirror: pure("|(k, v): Item| [(k, v), (v, k)]", ([k, v]: Item) =>
        vec([
          [k, v],
          [v, k],
        ]),
      ),
    },
  ),
  {
    page: "flatten",
    before: [
      map("|x: Item| vec![x; x.1 as usize % 3]", (x: Item) => vec(Array<Item>(x[1] % 3).fill(x))),
    ],
  },
  { page: "assert", args: { f: pure("|x: &Item| x.1 < 100", ([, v]: Item) => v < 100) } },
  { page: "assert_eq", functions: { eq: sameTerm } },
];

const runningSum: Argument = {
  rust: "|sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) }",
  twin(place, item) {
    const [k, v] = plainOf(item) as Item;
    const sum = Number((place as Place).get()) + v;
    (place as Place).set(valueOf(sum));
    return valueOf(someIf(sum < 12, [k, sum]));
  },
};

const sequences: Recipe[] = [
  {
    page: "enumerate",
    after: map("|(i, x): (usize, Item)| (x.0, i as u32 % 100)", (it: [number, Item]) => {
      const [i, [k]] = it;
      return [k, i % 100];
    }),
  },
  { page: "scan", args: { init: pure("|| 0u32", () => 0), f: runningSum } },
  { page: "sort" },
  ...variants(
    { page: "sort_by_key" },
    {
      key: pure("|x: &Item| &x.0", ([k]: Item) => k),
      value: pure("|x: &Item| &x.1", ([, v]: Item) => v),
    },
  ),
  { page: "batch", args: { limit: pure("3", () => 3) } },
];

const routers: Recipe[] = [
  {
    page: "unzip",
    before: [
      map("|(k, v): Item| ((k, v), (v, k))", ([k, v]: Item) => [
        [k, v],
        [v, k],
      ]),
    ],
  },
  ...variants(
    { page: "partition", outputs: ["0", "1"] },
    { numbered: pure("|x: &Item, n: usize| x.1 as usize % n", ([, v]: Item) => `${v % 2}`) },
  ),
  ...variants(
    { page: "partition", outputs: ["high", "low"] },
    {
      named: pure("|x: &Item, [low, high]| if x.1 < 2 { low } else { high }", ([, v]: Item) =>
        v < 2 ? "low" : "high",
      ),
    },
  ),
  {
    page: "demux",
    outputs: ["all", "low"],
    args: {
      f: pure(
        "|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } }",
        (x: Item) => vec((x[1] < 2 ? ["all", "low"] : ["all"]).map((port) => [port, x])),
      ),
    },
  },
  {
    page: "demux_enum",
    types: ["Side"],
    outputs: ["Low", "High"],
    before: [
      map("|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) }", (x: Item) =>
        tagged(x[1] < 2 ? "Low" : "High", ...x),
      ),
    ],
    functions: { variant: lifted(({ tag, fields }: Tagged) => [tag, fields]) },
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
