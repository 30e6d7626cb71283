// Outside ticks, a bounded side is kept for the items that come later.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn chain() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = node.source_iter(q!([8, 9])).chain(items).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [8, 9, 1, 2]);
        });
    }

    #[test]
    fn join() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.all_ticks().join(node.source_iter(q!([(1, 'x'), (2, 'y')]))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(2, 'a'), (3, 'b'), (1, 'c')]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(2, ('a', 'y')), (1, ('c', 'x'))]);
        });
    }

    #[test]
    fn anti_join() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch.all_ticks().anti_join(node.source_iter(q!([1]))).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([(2, 'a'), (1, 'b'), (2, 'a')]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(2, 'a'), (2, 'a')]);
        });
    }
}
