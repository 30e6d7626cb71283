// The methods that take a stream item by item, outside ticks.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn map_filter() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .map(q!(|n| n * 3))
            .filter(q!(|n| n % 2 == 1))
            .filter_map(q!(|n| n.checked_sub(4)))
            .inspect(q!(|n| assert!(*n > 0)))
            .ir_node_named("odd")
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3, 5]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn flat_map_ordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .flat_map_ordered(q!(|n| 0..n))
            .map(q!(|n| vec![n, 9]))
            .flatten_ordered()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn flat_map_unordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .flat_map_unordered(q!(|n| 0..n))
            .map(q!(|n| vec![n, 9]))
            .flatten_unordered()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn partition() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (odd, even) = items.partition(q!(|n| n % 2 == 1));
        let out = odd.map(q!(|n| n * 10)).merge_unordered(even).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn cloned() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.map(q!(|n| &[7u32, 8, 9][n as usize])).cloned().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
