// Two unbounded streams meet whenever their items come.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn merge_unordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.merge_unordered(others).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many([1, 9]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn join() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.all_ticks().join(others).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(1, 'a'), (1, 'a'), (2, 'b')]);
            other_input.send_many([(1, 'x'), (1, 'y')]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn cross_product() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<char, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.all_ticks().cross_product(others).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 1]);
            other_input.send_many(['x', 'y']);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }
}
