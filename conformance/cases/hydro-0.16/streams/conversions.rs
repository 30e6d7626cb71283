// `into` weakens a marker, and an integer needs no `q!`.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let weaker: Stream<u32, _, Unbounded, NoOrder> = items.into();
        let out = weaker.sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2]);
        });
    }

    #[test]
    fn retries() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let weaker: Stream<u32, _, Unbounded, TotalOrder, AtLeastOnce> = items.into();
        let out = weaker.unique().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2]);
        });
    }

    #[test]
    fn boundedness() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let weaker: Stream<u32, _, Unbounded> = node.source_iter(q!([9])).into();
        let out = items.merge_unordered(weaker).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2, 9]);
        });
    }

    #[test]
    fn weaken_boundedness() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out =
            items.merge_unordered(node.source_iter(q!([9])).weaken_boundedness()).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2, 9]);
        });
    }

    #[test]
    fn plain_integer() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.limit(1usize).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1]);
        });
    }
}
