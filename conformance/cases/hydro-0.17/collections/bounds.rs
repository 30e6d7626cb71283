// Optionals that start empty, and keyed values that only grow.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn a_slice_gives_an_optional() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let size: Optional<usize, _, InitNone> = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            batch.count()
        };
        let (ask, asks) = node.sim_input::<(), TotalOrder, ExactlyOnce>();
        let out = sliced! {
            let asks = use::batch(asks, nondet!(/** test */));
            let size = use::snapshot(size, nondet!(/** test */));
            asks.cross_singleton(size.into_singleton()).map(q!(|(_, size)| size))
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            ask.send(());
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn one_threshold_for_all_keys() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let counts = items.map(q!(|n| (n % 2, ()))).into_keyed().value_counts();
        let reached = counts.threshold_greater_or_equal_uniform(node.singleton(q!(2usize)));
        let out = reached.entries().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3, 5]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn a_fold_keeps_its_keys() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let sums: KeyedSingleton<u32, u32, _, MonotonicKeys> =
            items.map(q!(|n| (0, n))).into_keyed().fold(q!(|| 0), q!(|sum, n| *sum += n));
        let out = sliced! {
            let sums = use::snapshot(sums, nondet!(/** test */));
            sums.values().sort()
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn a_threshold_for_each_key() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (goal, goals) = node.sim_input::<(u32, usize), TotalOrder, ExactlyOnce>();
        let counts = items.map(q!(|n| (n, ()))).into_keyed().value_counts();
        let out = counts.threshold_greater_or_equal(goals.into_keyed().first()).entries().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([7, 7]);
            goal.send((7, 2));
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn merging_within_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            let own = batch.location().source_iter(q!([8u32, 9]));
            batch.merge_ordered(own, nondet!(/** test */)).collect_vec().into_stream()
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send(1);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn merging_each_key() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let keyed = items.map(q!(|n| ((), n))).into_keyed();
        let merged = keyed.merge_ordered(others.map(q!(|n| ((), n))).into_keyed(), nondet!(/** test */));
        let out = merged.enumerate().values().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other.send(9);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }
}
