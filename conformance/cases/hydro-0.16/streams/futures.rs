// The methods that wait for futures.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn resolve_futures() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.map(q!(|n| async move { n * 2 })).resolve_futures().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2, 4]);
        });
    }

    #[test]
    fn resolve_futures_ordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.map(q!(|n| async move { n * 2 })).resolve_futures_ordered().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2, 4]);
        });
    }

    #[test]
    fn resolve_futures_blocking() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .map(q!(|n| async move { n * 2 }))
            .resolve_futures_blocking()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2, 4]);
        });
    }

    #[test]
    fn flat_map_stream_blocking() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.flat_map_stream_blocking(q!(|n| futures::stream::iter(0..n))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [0, 0, 1]);
        });
    }

    #[test]
    fn flatten_stream_blocking() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out =
            items.map(q!(|n| futures::stream::iter(0..n))).flatten_stream_blocking().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [0, 0, 1]);
        });
    }

    #[test]
    fn scan_async_blocking() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .all_ticks()
            .scan_async_blocking(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    let sum = *sum;
                    async move { Some(sum) }
                }),
            )
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 3]);
        });
    }

    #[test]
    fn singleton_future() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.singleton_future(q!(async { 7u32 })).into_stream().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [7]);
        });
    }
}
