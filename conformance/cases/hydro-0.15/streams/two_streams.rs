// Two streams together, in a tick and outside.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn interleave() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.interleave(node.source_iter(q!([9]))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2, 9]);
        });
    }

    #[test]
    fn chain() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.chain(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many([9]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn join() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let out = items.join(others).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(1, 'a'), (2, 'b')]);
            other_input.send_many([(1, 'x'), (1, 'y')]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(1, ('a', 'x')), (1, ('a', 'y'))]);
        });
    }

    #[test]
    fn cross_product() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<char, TotalOrder, ExactlyOnce>();
        let out = items.cross_product(others).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many(['x']);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(1, 'x'), (2, 'x')]);
        });
    }

    #[test]
    fn filter_not_in() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out =
            batch.filter_not_in(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many([1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
