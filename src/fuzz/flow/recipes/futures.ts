/** The operators whose items or results are futures and streams. */
import { map, type Recipe } from "./recipe.js";

const ready = map("|x: Item| std::future::ready(x)");
const waiting = map("|x: Item| async move { $wait x }");

const streamOf = (items: string) =>
  `|x: Item| $crate::futures::StreamExt::then($crate::futures::stream::iter(${items}), |x: Item| async move { $wait x })`;

const runningSum =
  "|sum: &mut u32, (k, v): Item| { *sum = (*sum + $v(v)) % 100; let n = *sum; async move { $wait (n % 3 > 0).then_some((k, $V{n})) } }";

/** Only the `_blocking` operators get futures that wait, since that moves no item to another tick. */
export const futureRecipes: readonly Recipe[] = [
  { page: "resolve_futures", before: [ready] },
  { page: "resolve_futures_ordered", before: [ready] },
  { page: "resolve_futures_blocking", before: [waiting] },
  { page: "resolve_futures_blocking_ordered", before: [waiting] },
  {
    page: "flat_map_stream_blocking",
    args: { f: streamOf("vec![x$clone; $v(x.1) as usize % 3]") },
  },
  { page: "flatten_stream_blocking", before: [map(streamOf("[x$clone, x]"))] },
  { page: "scan_async_blocking", args: { init: "|| 0u32", f: runningSum } },
];
