/** The methods of keyed streams and keyed singletons, whose keys and values are `u32`. */
import { op, open } from "./operator.js";

const stopEarly = "$a.fold_early_stop(q!(|| 0u32), q!(|sum, n| { *sum += n; *sum > $n }))";

// prettier-ignore
export const keyedOperators = [
  op("Stream: into_keyed -> KeyedStream", "$a.map($key).into_keyed()"),
  op("KeyedStream: entries -> Stream unordered", "$a.entries().map($pair)"),
  op("KeyedStream: values -> Stream unordered", "$a.values()"),
  op("KeyedStream: keys -> Stream unordered", "$a.keys()"),
  op("KeyedStream ordered: entries_partially_ordered -> Stream", "$a.entries_partially_ordered($nondet).map($pair)", open),
  op("KeyedStream: map_with_key", "$a.map_with_key($pair)"),
  op("KeyedStream: filter", "$a.filter(q!(|n| *n != $n))"),
  op("KeyedStream: unique -> unordered", "$a.map(q!(|n| n / 4)).unique()"),
  op("KeyedStream: prefix_key -> unordered", "$a.prefix_key(q!(|(_, n)| n % 3)).drop_key_prefix()"),
  op("KeyedStream ordered: scan", "$a.scan(q!(|| 0u32), q!(|sum, n| { *sum += n; (*sum % 7 != $n).then_some(*sum) }))"),
  op("KeyedStream ordered: enumerate", "$a.enumerate().map(q!(|(i, n)| (i as u32 * 10 + n) % 1000))"),
  op("KeyedStream ordered: limit", "$a.limit(q!(1))"),
  op("KeyedStream unordered: assume_ordering -> ordered", "$a.assume_ordering::<TotalOrder>($nondet)", open),
  op("KeyedStream tick: sort -> ordered", "$a.sort()"),

  op("KeyedStream ordered: fold -> KeyedSingleton", "$a.fold(q!(|| 0u32), $append)"),
  op("KeyedStream unordered: fold (commutative) -> KeyedSingleton", "$a.fold(q!(|| 0u32), $add)", open),
  op("KeyedStream: value_counts -> KeyedSingleton", "$a.value_counts().map(q!(|n| n as u32))"),
  op("KeyedStream tick ordered: reduce -> KeyedSingleton", "$a.reduce($append)"),
  op("Stream tick: value_counts (items as keys) -> unordered", "$a.map(q!(|n| ($pack, ()))).into_keyed().value_counts().entries().map(q!(|(it, count)| ($unpack * 10 + count as u32) % 1000))"),
  op("KeyedStream top ordered: first -> BoundedValue", "$a.first()"),
  op("KeyedStream tick ordered: first (bounded) -> KeyedSingleton", "$a.first()"),
  op("KeyedStream top ordered: fold_early_stop -> BoundedValue", stopEarly),
  op("KeyedStream tick ordered: fold_early_stop (bounded) -> KeyedSingleton", stopEarly),

  op("KeyedStream top, KeyedStream top: merge_unordered -> unordered", "$a.merge_unordered($b)"),
  op("KeyedStream top, KeyedStream top: join_keyed_stream -> unordered", "$a.join_keyed_stream($b).map($pair)"),
  op("KeyedStream tick, KeyedStream tick: chain", "$a.chain($b)", { needsBothOrdered: true }),
  op("KeyedStream tick, KeyedSingleton tick: join_keyed_singleton", "$a.join_keyed_singleton($b).map($pair)"),
  op("KeyedStream tick, KeyedSingleton tick: lookup_keyed_singleton -> unordered", "$a.map(q!(|n| n % 3)).lookup_keyed_singleton($b).map(q!(|(n, found)| found.unwrap_or(n)))"),
  op("KeyedStream tick, Singleton tick: cross_singleton", "$a.cross_singleton($b).map($pair)"),
  op("KeyedStream tick, Stream tick: filter_key_not_in", "$a.filter_key_not_in($b.map(q!(|n| n % 3)))"),
  op("KeyedStream tick, Singleton tick: get -> Stream", "$a.get($b.map(q!(|n| n % 2)))"),

  op("BoundedValue: entries -> Stream unordered", "$a.entries().map($pair)"),
  op("BoundedValue: filter", "$a.filter(q!(|n| *n != $n))"),
  op("BoundedValue: into_keyed_stream -> KeyedStream ordered", "$a.into_keyed_stream()"),
  op("KeyedSingleton: map_with_key", "$a.map_with_key($pair)"),
  op("KeyedSingleton tick: entries -> Stream unordered", "$a.entries().map($pair)"),
  op("KeyedSingleton tick: values -> Stream unordered", "$a.values()"),
  op("KeyedSingleton tick: key_count -> Singleton", "$a.key_count().map(q!(|n| n as u32))"),
  op("KeyedSingleton tick: get_max_key -> Optional", "$a.get_max_key().map($pair)"),
  op("KeyedSingleton tick: into_keyed_stream -> KeyedStream ordered", "$a.into_keyed_stream()"),
  op("KeyedSingleton tick, Singleton tick: get -> Optional", "$a.get($b.map(q!(|n| n % 2)))"),
  op("KeyedSingleton tick, KeyedSingleton tick: join_keyed_singleton", "$a.join_keyed_singleton($b).map($pair)"),
];
