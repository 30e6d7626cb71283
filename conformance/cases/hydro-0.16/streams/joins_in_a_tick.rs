// Two streams in one tick meet only within it.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn chain() {
        let mut flow = FlowBuilder::new();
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
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.join(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(1, 'a'), (1, 'a')]);
            other_input.send_many([(1, 'x')]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn anti_join() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out =
            batch.anti_join(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(1, 'a'), (2, 'b'), (2, 'b')]);
            other_input.send_many([1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn filter_not_in() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out =
            batch.filter_not_in(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 1]);
            other_input.send_many([1]);
            let seen: Vec<_> = out.collect().await;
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
        let out =
            batch.cross_product(others.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many(['x', 'y']);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn cross_product_nested_loop() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .clone()
            .cross_product_nested_loop(batch.map(q!(|n| n * 10)))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn repeat_with_keys() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let keys = others.batch(&tick, nondet!(/** test */)).into_keyed().first();
        let out =
            batch.repeat_with_keys(keys).entries().sort().collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many([(7, 'x')]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
