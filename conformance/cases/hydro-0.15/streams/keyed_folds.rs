// The folds of a batch of pairs, which give pairs.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn fold_keyed() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .fold_keyed(q!(|| 0), q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_keyed() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .reduce_keyed(q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_keyed_commutative() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .fold_keyed_commutative(q!(|| 0), q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_keyed_commutative() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .reduce_keyed_commutative(q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_keyed_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .fold_keyed_idempotent(q!(|| 0), q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_keyed_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .reduce_keyed_idempotent(q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn fold_keyed_commutative_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .fold_keyed_commutative_idempotent(q!(|| 0), q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn reduce_keyed_commutative_idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .reduce_keyed_commutative_idempotent(q!(|bits, n| *bits |= n))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([('a', 1), ('a', 2)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
