// Changing a keyed stream's markers changes no pair.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn weakened() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed();
        let unordered: KeyedStream<_, _, _, Unbounded, NoOrder> = keyed.clone().into();
        let unbounded: KeyedStream<_, _, _, Unbounded> =
            node.source_iter(q!([('c', 4)])).into_keyed().into();
        let merged = unordered.interleave(unbounded).entries().sim_output();
        let weak = keyed
            .clone()
            .weaken_ordering::<NoOrder>()
            .weaken_retries::<AtLeastOnce>()
            .unique()
            .entries()
            .sim_output();
        let weakest = keyed
            .weakest_ordering()
            .weakest_retries()
            .weaken_boundedness::<Unbounded>()
            .unique()
            .entries()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = merged.collect_sorted().await;
            println!("outcome: merged {seen:?}");
            let seen: Vec<_> = weak.collect_sorted().await;
            println!("outcome: weak {seen:?}");
            let seen: Vec<_> = weakest.collect_sorted().await;
            println!("outcome: weakest {seen:?}");
        });
    }

    #[test]
    fn sorted() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), NoOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let out = keyed
            .sort()
            .make_totally_ordered()
            .make_exactly_once()
            .make_bounded()
            .assume_retries::<ExactlyOnce>(nondet!(/** test */))
            .fold(q!(|| Vec::new()), q!(|all, value| all.push(value)))
            .make_bounded()
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many_unordered([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
