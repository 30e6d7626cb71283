// The sources of a tick.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn singleton() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.cross_singleton(tick.singleton(q!('x'))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn optional_first_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.cross_singleton(tick.optional_first_tick(q!('x'))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn none() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = tick.none::<u32>().or(batch.first()).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn batch_of_a_source() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let out = node
            .source_iter(q!([1u32, 2, 3]))
            .batch(&tick, nondet!(/** test */))
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
