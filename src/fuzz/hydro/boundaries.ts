/** The ways into and out of ticks, from tick to tick, and from site to site. */
import { op, open } from "./operator.js";

const slice = { isOpen: true, hasOwnTick: true };
/** Who is known to be a member is open, and so is the batch of items that meets them. */
const membership = { isOpen: true, opens: 3, hasOwnTick: true };

// prettier-ignore
export const tickOperators = [
  op("Stream top: batch -> tick", "$a.batch(&$tick, $nondet)", open),
  op("KeyedStream top: batch -> tick", "$a.batch(&$tick, $nondet)", open),
  op("BoundedValue top: batch -> KeyedSingleton tick", "$a.batch(&$tick, $nondet)", open),
  op("Singleton top: snapshot -> tick", "$a.snapshot(&$tick, $nondet)", open),
  op("KeyedSingleton top: snapshot -> tick", "$a.snapshot(&$tick, $nondet)", open),
  op("Stream tick: all_ticks -> top", "$a.all_ticks()"),
  op("KeyedStream tick: all_ticks -> top", "$a.all_ticks()"),
  op("Singleton tick: all_ticks -> Stream ordered top", "$a.all_ticks()"),
  op("Optional tick: all_ticks -> Stream ordered top", "$a.all_ticks()"),

  op("Stream top: atomic -> atomic", "$a.atomic()", open),
  op("KeyedStream top: atomic -> atomic", "$a.atomic()", open),
  op("Stream tick: all_ticks_atomic -> atomic", "$a.all_ticks_atomic()"),
  op("Stream atomic: end_atomic -> top", "$a.end_atomic()"),
  op("KeyedStream atomic: end_atomic -> top", "$a.end_atomic()"),
  op("Stream atomic: batch_atomic -> tick", "$a.batch_atomic(&$tick, $nondet)"),
  op("KeyedStream atomic: batch_atomic -> tick", "$a.batch_atomic(&$tick, $nondet)"),
  op("Singleton atomic: snapshot_atomic -> tick", "$a.snapshot_atomic(&$tick, $nondet)"),
  op("KeyedSingleton atomic: snapshot_atomic -> tick", "$a.snapshot_atomic(&$tick, $nondet)"),

  op("Stream tick: defer_tick", "$a.defer_tick()"),
  op("KeyedStream tick: defer_tick", "$a.defer_tick()"),
  op("Optional tick: defer_tick", "$a.defer_tick()"),
  op("Stream tick: across_ticks -> Singleton", "$a.across_ticks(|all| all.count()).map(q!(|n| n as u32))"),
  op("Stream tick ordered: cycle", `{
    let (next, held) = $tick.cycle::<Stream<u32, _, Bounded>>();
    let all = held.chain($a);
    next.complete_next_tick(all.clone().filter(q!(|n| *n % 3 != $n)));
    all
}`, { growth: 2 }),
  op("Singleton tick: cycle_with_initial", `{
    let (next, before) = $tick.cycle_with_initial($tick.singleton(q!($nu32)));
    let now = before.zip($a).map($pair);
    next.complete_next_tick(now.clone());
    now
}`),
  op("Optional tick: cycle", `{
    let (next, before) = $tick.cycle::<Optional<u32, _, Bounded>>();
    let now = $a.or(before);
    next.complete_next_tick(now.clone());
    now
}`),

  op("Stream top, Singleton top: sliced! (snapshot)", `sliced! {
    let items = use($a, $nondet);
    let level = use($b, $nondet);
    items.cross_singleton(level).map($pair)
}`, slice),
  op("Stream top, Singleton atomic: sliced! (atomic)", `sliced! {
    let items = use($a, $nondet);
    let level = use::atomic($b, $nondet);
    items.cross_singleton(level).map($pair)
}`, slice),
  op("KeyedStream top, KeyedSingleton top: sliced! (lookup)", `sliced! {
    let items = use($a, $nondet);
    let table = use($b, $nondet);
    items.join_keyed_singleton(table).map($pair)
}`, slice),
  op("Stream top: sliced! (state) -> ordered", `sliced! {
    let items = use($a, $nondet);
    let mut total = use::state(|l| l.singleton(q!($nu32)));
    let now = total.zip(items.count()).map(q!(|(a, b)| a * 2 + b as u32));
    total = now.clone();
    now.into_stream()
}`, slice),
  op("Stream top ordered: sliced! (state_null)", `sliced! {
    let items = use($a, $nondet);
    let mut held = use::state_null::<Stream<u32, _, Bounded>>();
    let all = held.chain(items.clone());
    held = items;
    all
}`, { ...slice, growth: 2 }),
];

// prettier-ignore
export const networkOperators = [
  op("Stream top first: send -> second", "$a.send(second, $tcp)"),
  op("Stream top second: send (back) -> first", "$a.send(first, $tcp)"),
  op("Stream top first: demux -> workers", "$a.map(q!(|n| (MemberId::from_raw_id(n % $members), n))).demux(workers, $tcp)"),
  op("Stream top first: broadcast -> workers", "$a.broadcast(workers, $tcp, $nondet)", { ...membership, growth: 2 }),
  op("Stream top first: broadcast_closed -> workers", "$a.broadcast_closed(workers, $tcp)", { growth: 2 }),
  // The real simulator also tries each order of the members, which takes too long for three.
  op("Stream top first ordered: round_robin -> workers", "$a.round_robin(workers, $tcp, $nondet)", { ...membership, opens: 3.5 }),
  op("Stream workers: map (CLUSTER_SELF_ID)", "$a.map(q!(move |n| n + 10 * CLUSTER_SELF_ID.get_raw_id()))"),
  op("Stream top workers: send (values) -> second unordered", "$a.send(second, $tcp).values()"),
  op("Stream top workers: send (entries) -> KeyedStream first unordered", "$a.send(first, $tcp).entries().map(q!(|(id, n)| (id.get_raw_id(), n))).into_keyed()"),
  op("Stream top workers ordered: send (in order) -> second", "$a.send(second, $tcp).entries_partially_ordered($nondet).map(q!(|(_, n)| n))", open),
  op("Stream top workers: demux (to peers) -> unordered", "$a.map(q!(|n| (MemberId::from_raw_id(n / 2 % $members), n))).demux(workers, $tcp).values()"),
  op("KeyedStream top workers: send -> second unordered", "$a.send(second, $tcp).drop_key_prefix()"),
];
