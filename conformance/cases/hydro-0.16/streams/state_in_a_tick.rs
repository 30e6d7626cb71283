// In a tick, the state of an operator ends with the batch.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::keyed_stream::Generate;
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn unique() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.unique().collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn enumerate() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.enumerate().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([5, 6, 7]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn scan() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .scan(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    (*sum != 3).then_some(*sum)
                }),
            )
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn limit() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.limit(q!(1)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn generator() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .generator(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    if *sum == 3 { Generate::Break } else { Generate::Yield(*sum) }
                }),
            )
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn sort() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.sort().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([3, 1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn keys() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.keys().sort().collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(2, 'a'), (1, 'b'), (2, 'c')]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
