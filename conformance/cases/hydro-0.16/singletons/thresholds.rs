// A threshold is emitted once, when a value that never falls has reached it.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn reached() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.count().threshold_greater_or_equal(node.singleton(q!(2usize))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2]);
        });
    }

    #[test]
    fn not_reached() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.count().threshold_greater_or_equal(node.singleton(q!(3usize))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert!(seen.is_empty());
        });
    }

    #[test]
    fn monotone_fold() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .fold(q!(|| 0), q!(|sum, n| *sum += n, monotone = manual_proof!(/** test */)))
            .threshold_greater_or_equal(node.singleton(q!(2u32)))
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2]);
        });
    }
}
