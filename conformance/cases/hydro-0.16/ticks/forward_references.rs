// A collection that is used before it is defined.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn no_cycle() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (handle, later) = node.forward_ref::<Stream<u32, _, Unbounded>>();
        let early = later.map(q!(|n| n * 10));
        handle.complete(items);
        let out = early.sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [10, 20]);
        });
    }

    #[test]
    fn countdown() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (handle, again) = node.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
        let all = items.merge_unordered(again);
        handle.complete(
            all.clone()
                .filter_map(q!(|n| n.checked_sub(1)))
                .batch(&tick, nondet!(/** test */))
                .all_ticks(),
        );
        let out = all.sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([3]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [0, 1, 2, 3]);
        });
    }
}
