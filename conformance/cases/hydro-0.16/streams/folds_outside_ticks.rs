// A snapshot sees any version of a fold, and never goes back.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn fold() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .fold(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn count() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.count().snapshot(&tick, nondet!(/** test */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn collect_vec() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out =
            items.collect_vec().snapshot(&tick, nondet!(/** test */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn falsely_commutative_fold() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let out = items
            .fold(
                q!(|| 0),
                q!(
                    |digits, n| *digits = *digits * 10 + n,
                    commutative = manual_proof!(/** test */)
                ),
            )
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
