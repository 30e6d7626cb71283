/** The real simulator's bugs that a generated program can meet. spec/deviations.md has each. */
import type { Deviation } from "./operator.js";

export const keyedSingletonBatch: Deviation = {
  id: "keyed-singleton-batch",
  mistakenFor:
    "$a.into_keyed_stream().fold(q!(|| 0u32), q!(|only, n| *only = n)).snapshot(&$tick, $nondet)",
};

export const roundRobinDrops: Deviation = {
  id: "round-robin-drops",
  mistakenFor: `sliced! {
    let known = use(first.source_cluster_members(workers).value_counts(), $nondet);
    let turns = use($a.enumerate(), $nondet);
    let ring = known.keys().assume_ordering::<TotalOrder>($nondet).collect_vec();
    turns
        .cross_singleton(ring.filter(q!(|ring| !ring.is_empty())))
        .map(q!(|((turn, n), ring)| (ring[turn % ring.len()].clone(), n)))
}.demux(workers, $tcp)`,
};
