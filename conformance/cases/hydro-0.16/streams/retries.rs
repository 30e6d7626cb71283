// A stream that may have retries repeats one item, right after itself, where the program can tell.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn assume_retries() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .weaken_retries::<AtLeastOnce>()
            .assume_retries::<ExactlyOnce>(nondet!(/** test */))
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn idempotent_fold() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .weaken_retries::<AtLeastOnce>()
            .batch(&tick, nondet!(/** test */))
            .fold(q!(|| 0), q!(|bits, n| *bits |= n, idempotent = manual_proof!(/** test */)))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn sample_eager() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.count().sample_eager(nondet!(/** test */)).unique().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([5]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&1));
        });
    }
}
