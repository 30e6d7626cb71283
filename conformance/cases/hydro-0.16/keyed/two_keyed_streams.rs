// Keyed streams with each other, and with a stream or a value.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn in_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (others_in, others) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let other = others.into_keyed().batch(&tick, nondet!(/** test */));
        let chained = keyed
            .clone()
            .chain(other.clone())
            .fold(q!(|| Vec::new()), q!(|all, value| all.push(value)))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let crossed = keyed
            .clone()
            .cross_singleton(other.clone().values().max())
            .entries()
            .all_ticks()
            .sim_output();
        let rest = keyed
            .clone()
            .filter_key_not_in(other.clone().first().keys())
            .entries()
            .all_ticks()
            .sim_output();
        let other_entries = keyed
            .first()
            .filter_key_not_in(other.first().keys())
            .entries()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3)]);
            others_in.send_many([('a', 7)]);
            let seen: Vec<_> = chained.collect().await;
            println!("outcome: chained {seen:?}");
            let seen: Vec<_> = crossed.collect_sorted().await;
            println!("outcome: crossed {seen:?}");
            let seen: Vec<_> = rest.collect_sorted().await;
            println!("outcome: rest {seen:?}");
            let seen: Vec<_> = other_entries.collect_sorted().await;
            println!("outcome: other_entries {seen:?}");
        });
    }

    #[test]
    fn interleave() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (others_in, others) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs.into_keyed().merge_unordered(others.into_keyed()).entries().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            others_in.send_many([('a', 7)]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }
}
