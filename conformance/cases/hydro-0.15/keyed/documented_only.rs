// Methods that the documents have and no release does. With them a key can go away.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn filter() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .fold(q!(|| 0u32), q!(|sum, n| *sum += n))
            .filter(q!(|sum| *sum < 3))
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn filter_map() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .fold(q!(|| 0u32), q!(|sum, n| *sum += n))
            .filter_map(q!(|sum: u32| sum.checked_sub(3)))
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn latest() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let earlier = node.tick();
        let batch = pairs.batch(&earlier, nondet!(/** test */)).into_keyed();
        let out = batch
            .first()
            .latest()
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn latest_atomic() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let out = keyed
            .first()
            .latest_atomic()
            .snapshot(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn batch_in_an_atomic_region() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().atomic(&tick);
        let values = keyed
            .clone()
            .batch(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let new_entries = keyed
            .clone()
            .first()
            .batch(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let all_entries = keyed
            .first()
            .snapshot(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = values.collect().await;
            println!("outcome: values {seen:?}");
            let seen: Vec<_> = new_entries.collect().await;
            println!("outcome: new_entries {seen:?}");
            let seen: Vec<_> = all_entries.collect().await;
            println!("outcome: all_entries {seen:?}");
        });
    }
}
