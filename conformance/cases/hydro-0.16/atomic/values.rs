// Singletons and optionals that enter and leave an atomic region.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn all_ticks_atomic() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.all_ticks_atomic().enumerate().end_atomic().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(0, 1), (1, 2)]);
        });
    }

    #[test]
    fn latest_atomic() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .clone()
            .cross_singleton(
                batch.count().latest_atomic().snapshot_atomic(&tick, nondet!(/** test */)),
            )
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn max_in_a_region() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .atomic()
            .max()
            .snapshot_atomic(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&2));
        });
    }

    #[test]
    fn singleton_leaves() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .atomic()
            .count()
            .end_atomic()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&2));
        });
    }

    #[test]
    fn optional_leaves() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .atomic()
            .last()
            .end_atomic()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&2));
        });
    }

    #[test]
    fn singleton_enters() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .count()
            .atomic()
            .snapshot_atomic(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&2));
        });
    }
}
