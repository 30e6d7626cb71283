/** The methods of streams, singletons and optionals. Each call ends in a collection of `u32`. */
import { op, open } from "./operator.js";

const both = { needsBothOrdered: true };

// prettier-ignore
export const streamOperators = [
  op("Stream: map", "$a.map(q!(|n| n + $n))"),
  op("Stream: filter", "$a.filter(q!(|n| *n % 5 != $n))"),
  op("Stream: filter_map", "$a.filter_map(q!(|n| n.checked_sub($n)))"),
  // The real simulator cannot build a partition of which one half is never used.
  op("Stream: partition", `{
    let (same, other) = $a.partition(q!(|n| *n == $n));
    drop(same.map(q!(|n| n + 1)));
    other
}`),
  op("Stream: flat_map_ordered", "$a.flat_map_ordered(q!(|n| [n, $n]))", { growth: 2 }),
  op("Stream: flat_map_unordered -> unordered", "$a.flat_map_unordered(q!(|n| [n, n + $n]))", { growth: 2 }),
  op("Stream: unique", "$a.map(q!(|n| n / 2)).unique()"),
  op("Stream: unique (whole items)", "$a.unique()"),
  op("Stream ordered: enumerate", "$a.enumerate().map(q!(|(i, n)| (i as u32 * 10 + n) % 1000))"),
  op("Stream ordered: limit", "$a.limit(q!($n))"),
  op("Stream ordered: scan", "$a.scan(q!(|| 0u32), q!(|sum, n| { *sum += n; (*sum % 7 != $n).then_some(*sum) }))"),
  op("Stream ordered: weaken_ordering -> unordered", "$a.weaken_ordering::<NoOrder>()"),
  op("Stream unordered: assume_ordering -> ordered", "$a.assume_ordering::<TotalOrder>($nondet)", open),
  op("Stream tick: sort -> ordered", "$a.sort()"),

  op("Stream ordered: fold -> Singleton", "$a.fold(q!(|| 0u32), $append)"),
  op("Stream unordered: fold (commutative) -> Singleton", "$a.fold(q!(|| 0u32), $add)", open),
  op("Stream: count -> Singleton", "$a.count().map(q!(|n| n as u32))"),
  op("Stream ordered: collect_vec -> Singleton", "$a.collect_vec().map(q!(|all| all.iter().fold(0u32, |a, b| (a * 10 + b) % 1000)))"),
  op("Stream tick: is_empty -> Singleton", "$a.is_empty().map(q!(|it| it as u32))"),
  op("Stream tick ordered: reduce -> Optional", "$a.reduce($append)"),
  op("Stream tick unordered: reduce (commutative) -> Optional", "$a.reduce($add)", open),
  op("Stream tick: max -> Optional", "$a.max()"),
  op("Stream tick: min -> Optional", "$a.min()"),
  op("Stream tick ordered: first -> Optional", "$a.first()"),
  op("Stream tick ordered: last -> Optional", "$a.last()"),

  op("Stream top, Stream top: merge_unordered -> unordered", "$a.merge_unordered($b)"),
  op("Stream top ordered, Stream top ordered: merge_ordered", "$a.merge_ordered($b, $nondet)", open),
  op("Stream top, Stream top: join -> unordered", "$a.map($key).join($b.map($key)).map(q!(|(_, (a, b))| (a * 10 + b) % 1000))"),
  op("Stream tick, Stream tick: chain", "$a.chain($b)", both),
  op("Stream tick, Stream tick: cross_product -> unordered", "$a.cross_product($b).map($pair).weaken_ordering::<NoOrder>()"),
  op("Stream tick, Stream tick ordered: join (bounded)", "$a.map($key).join($b.map($key)).map(q!(|(_, (a, b))| (a * 10 + b) % 1000))"),
  op("Stream tick ordered, Stream tick ordered: cross_product_nested_loop", "$a.cross_product_nested_loop($b).map($pair)"),
  op("Stream tick, Stream tick: filter_not_in", "$a.filter_not_in($b)"),
  op("Stream tick, Stream tick: anti_join", "$a.map($key).anti_join($b.map(q!(|n| n % 3))).map($pair)"),
  op("Stream tick, Singleton tick: cross_singleton", "$a.cross_singleton($b).map($pair)"),
  op("Stream tick, Optional tick: cross_singleton (optional)", "$a.cross_singleton($b).map($pair)", { mayIgnore: 0 }),
  op("Stream tick, Optional tick: filter_if", "$a.filter_if($b.is_some())", { mayIgnore: 0 }),

  op("Singleton: map", "$a.map(q!(|n| n / 2 + $n))"),
  op("Singleton tick: filter -> Optional", "$a.filter(q!(|n| *n >= $n))"),
  op("Singleton tick: into_stream -> Stream ordered", "$a.into_stream()"),
  op("Singleton tick, Singleton tick: zip", "$a.zip($b).map($pair)"),
  op("Singleton tick, Optional tick: zip (optional) -> Optional", "$a.zip($b).map($pair)", { mayIgnore: 0 }),
  op("Singleton tick, Singleton tick: equals", "$a.equals($b).map(q!(|it| it as u32))"),
  op("Singleton tick, Optional tick: filter_if -> Optional", "$a.filter_if($b.is_none())", { mayIgnore: 0 }),

  op("Optional: map", "$a.map(q!(|n| n + $n))"),
  op("Optional: filter", "$a.filter(q!(|n| *n != $n))"),
  op("Optional: into_stream -> Stream ordered", "$a.into_stream()"),
  op("Optional: unwrap_or_default -> Singleton", "$a.unwrap_or_default()"),
  op("Optional: into_singleton -> Singleton", "$a.into_singleton().map(q!(|it| it.map_or(0, |n| n + 1)))"),
  op("Optional, Optional: or", "$a.or($b)", { mayIgnore: 1 }),
  op("Optional, Optional: zip", "$a.zip($b).map($pair)", { mayIgnore: 0 }),
  op("Optional, Singleton tick: unwrap_or -> Singleton", "$a.unwrap_or($b)", { mayIgnore: 1 }),
];
