// Methods that take a keyed stream's values one by one.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn maps_and_filters() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed();
        let values = keyed.clone().values().sim_output();
        let mapped = keyed.clone().map(q!(|n| n * 10)).ir_node_named("tens").entries().sim_output();
        let mapped_with_key = keyed
            .clone()
            .map_with_key(q!(|(key, n)| format!("{}{}", key, n)))
            .entries()
            .sim_output();
        let filtered = keyed.clone().filter(q!(|n| *n > 1)).entries().sim_output();
        let filtered_with_key = keyed
            .clone()
            .filter_with_key(q!(|(key, n)| *key == 'b' || *n == 1))
            .entries()
            .sim_output();
        let filter_mapped =
            keyed.clone().filter_map(q!(|n: u32| n.checked_sub(2))).entries().sim_output();
        let filter_mapped_with_key = keyed
            .clone()
            .filter_map_with_key(q!(|(key, n)| (key == 'a').then_some(n + 5)))
            .entries()
            .sim_output();
        let inspected = keyed
            .clone()
            .inspect(q!(|n| assert!(*n < 4)))
            .inspect_with_key(q!(|(key, _)| assert!(*key < 'c')))
            .entries()
            .sim_output();
        let prefixed = keyed.clone().prefix_key(q!(|(_, n)| n % 2)).entries().sim_output();
        let unprefixed =
            keyed.prefix_key(q!(|(_, n)| n % 2)).drop_key_prefix().entries().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = values.collect_sorted().await;
            println!("outcome: values {seen:?}");
            let seen: Vec<_> = mapped.collect_sorted().await;
            println!("outcome: mapped {seen:?}");
            let seen: Vec<_> = mapped_with_key.collect_sorted().await;
            println!("outcome: mapped_with_key {seen:?}");
            let seen: Vec<_> = filtered.collect_sorted().await;
            println!("outcome: filtered {seen:?}");
            let seen: Vec<_> = filtered_with_key.collect_sorted().await;
            println!("outcome: filtered_with_key {seen:?}");
            let seen: Vec<_> = filter_mapped.collect_sorted().await;
            println!("outcome: filter_mapped {seen:?}");
            let seen: Vec<_> = filter_mapped_with_key.collect_sorted().await;
            println!("outcome: filter_mapped_with_key {seen:?}");
            let seen: Vec<_> = inspected.collect_sorted().await;
            println!("outcome: inspected {seen:?}");
            let seen: Vec<_> = prefixed.collect_sorted().await;
            println!("outcome: prefixed {seen:?}");
            let seen: Vec<_> = unprefixed.collect_sorted().await;
            println!("outcome: unprefixed {seen:?}");
        });
    }

    #[test]
    fn inspect_sees_each_value() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs.into_keyed().inspect(q!(|n| assert!(*n != 1))).entries().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn flattening() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let flat_mapped = keyed
            .clone()
            .flat_map_ordered(q!(|n| 1..n))
            .fold(q!(|| Vec::new()), q!(|all, value| all.push(value)))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let flattened = keyed
            .clone()
            .map(q!(|n| vec![n, 0]))
            .flatten_ordered()
            .fold(q!(|| Vec::new()), q!(|all, value| all.push(value)))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let flat_mapped_unordered =
            keyed.clone().flat_map_unordered(q!(|n| 1..n)).entries().all_ticks().sim_output();
        let flattened_unordered =
            keyed.map(q!(|n| vec![n, 0])).flatten_unordered().entries().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 3)]);
            let seen: Vec<_> = flat_mapped.collect().await;
            println!("outcome: flat_mapped {seen:?}");
            let seen: Vec<_> = flattened.collect().await;
            println!("outcome: flattened {seen:?}");
            let seen: Vec<_> = flat_mapped_unordered.collect_sorted().await;
            println!("outcome: flat_mapped_unordered {seen:?}");
            let seen: Vec<_> = flattened_unordered.collect_sorted().await;
            println!("outcome: flattened_unordered {seen:?}");
        });
    }
}
