// The folds whose names say what their closures tolerate. A false claim shows.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn fold_commutative() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .fold_commutative(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_commutative() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .reduce_commutative(q!(|digits, n| *digits = *digits * 10 + n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .weakest_retries()
            .fold_idempotent(q!(|| 0), q!(|bits, n| *bits |= n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .weaker_retries::<AtLeastOnce>()
            .reduce_idempotent(q!(|bits, n| *bits |= n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_commutative_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .weakest_retries()
            .fold_commutative_idempotent(q!(|| 0), q!(|bits, n| *bits |= n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_commutative_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .weakest_retries()
            .reduce_commutative_idempotent(q!(|bits, n| *bits |= n))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_commutative_outside() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let out = items
            .fold_commutative(q!(|| 0), q!(|sum, n| *sum += n))
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&3));
        });
    }
}
