/** Collections that come from the program itself: fixed items, and those that it defines later. */
import { op, open } from "./operator.js";

const table = "$here.source_iter(q!([(0u32, $nu32), (1, 5), (0, 7)]))";

// prettier-ignore
export const sourceOperators = [
  op("Stream top: source_iter (chain)", "$here.source_iter(q!([$nu32])).chain($a)", { growth: 1.5 }),
  op("Stream top: source_iter (join) -> unordered", `$a.map($key).join(${table}).map(q!(|(_, (a, b))| (a * 10 + b) % 1000)).weaken_ordering::<NoOrder>()`, { growth: 1.5 }),
  op("Stream top: source_iter (anti_join)", "$a.map(q!(|n| (n % 4, n))).anti_join($here.source_iter(q!([$nu32]))).map($pair)"),
  op("Stream tick: source_iter (each tick)", "$tick.source_iter(q!([$nu32])).chain($a)", { growth: 2 }),
  op("Stream tick: source_iter (fold)", "$a.cross_singleton($tick.source_iter(q!([$nu32, 4])).fold(q!(|| 0u32), $append)).map($pair)"),
];

/** Only numbers below 4 go round, and only once. Each cycle has a wait on it, or it would panic. */
const again = "all.clone().filter_map(q!(|n| (n > 3).then_some(n % 4)))";
const cycle = `let (handle, back) = $here.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
    let all = $a.merge_unordered(back);`;

// prettier-ignore
export const forwardOperators = [
  op("Stream top: forward_ref", `{
    let (handle, later) = $here.forward_ref::<Stream<u32, _, Unbounded, $order>>();
    let early = later.map(q!(|n| n + $n));
    handle.complete($a);
    early
}`),
  op("Stream top: forward_ref (through an ordering) -> ordered", `{
    ${cycle}
    let all = all.assume_ordering::<TotalOrder>($nondet);
    handle.complete(${again}.weaken_ordering::<NoOrder>());
    all
}`, { ...open, growth: 1.5 }),
  op("Stream top: forward_ref (through a tick) -> unordered", `{
    ${cycle}
    handle.complete(${again}.batch(&$here.tick(), $nondet).all_ticks());
    all
}`, { ...open, growth: 1.5 }),
  op("Stream top first: forward_ref (round trip) -> second unordered", `{
    ${cycle}
    let all = all.send(second, $tcp);
    handle.complete(${again}.send(first, $tcp));
    all
}`, { growth: 1.5 }),
  op("Optional tick: forward_ref (deferred)", `{
    let (handle, before) = $tick.forward_ref::<Optional<u32, _, Bounded>>();
    let now = $a.or(before);
    handle.complete(now.clone().defer_tick());
    now
}`),
  op("Singleton tick: forward_ref", `{
    let (handle, later) = $tick.forward_ref::<Singleton<u32, _, Bounded>>();
    let early = later.map(q!(|n| n + $n));
    handle.complete($a);
    early
}`),
];
