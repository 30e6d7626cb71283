// A keyed singleton whose values are fixed.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn outside_ticks() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().first().ir_node_named("firsts");
        let keys = keyed.clone().keys().sim_output();
        let values = keyed.clone().values().sim_output();
        let mapped = keyed
            .clone()
            .map(q!(|n| n * 10))
            .map_with_key(q!(|(key, n)| (n, key)))
            .entries()
            .sim_output();
        let filtered = keyed.clone().filter(q!(|n| *n > 2)).entries().sim_output();
        let filter_mapped =
            keyed.clone().filter_map(q!(|n: u32| n.checked_sub(3))).entries().sim_output();
        let inspected = keyed
            .inspect(q!(|n| assert!(*n != 1)))
            .inspect_with_key(q!(|(_, n)| assert!(*n != 1)))
            .into_keyed_stream()
            .entries()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = keys.collect_sorted().await;
            println!("outcome: keys {seen:?}");
            let seen: Vec<_> = values.collect_sorted().await;
            println!("outcome: values {seen:?}");
            let seen: Vec<_> = mapped.collect_sorted().await;
            println!("outcome: mapped {seen:?}");
            let seen: Vec<_> = filtered.collect_sorted().await;
            println!("outcome: filtered {seen:?}");
            let seen: Vec<_> = filter_mapped.collect_sorted().await;
            println!("outcome: filter_mapped {seen:?}");
            let seen: Vec<_> = inspected.collect_sorted().await;
            println!("outcome: inspected {seen:?}");
        });
    }

    #[test]
    fn in_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */)).first();
        let count = keyed.clone().key_count().all_ticks().sim_output();
        let greatest = keyed.clone().get_max_key().all_ticks().sim_output();
        let map = keyed
            .into_singleton()
            .map(q!(|all| (all.len(), all.get(&'a').copied())))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = count.collect().await;
            println!("outcome: count {seen:?}");
            let seen: Vec<_> = greatest.collect().await;
            println!("outcome: greatest {seen:?}");
            let seen: Vec<_> = map.collect().await;
            println!("outcome: map {seen:?}");
        });
    }

    #[test]
    fn key_count_outside_ticks() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .first()
            .key_count()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
