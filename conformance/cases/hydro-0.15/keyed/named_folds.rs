// Only a fold that is named commutative meets other orders.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn idempotent() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let folded = keyed
            .clone()
            .fold_idempotent(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .all_ticks()
            .sim_output();
        let reduced = keyed
            .clone()
            .reduce_idempotent(q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .all_ticks()
            .sim_output();
        let marked = keyed
            .assume_retries::<ExactlyOnce>(nondet!(/** test */))
            .reduce_watermark_idempotent(
                tick.singleton(q!(1)),
                q!(|digits, n| *digits = *digits * 10 + n),
            )
            .entries()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([(1, 5), (2, 6), (2, 7)]);
            let seen: Vec<_> = folded.collect_sorted().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect_sorted().await;
            println!("outcome: reduced {seen:?}");
            let seen: Vec<_> = marked.collect_sorted().await;
            println!("outcome: marked {seen:?}");
        });
    }

    #[test]
    fn commutative() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let keyed = keyed.weakest_ordering();
        let folded = keyed
            .clone()
            .fold_commutative_idempotent(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .all_ticks()
            .sim_output();
        let reduced = keyed
            .clone()
            .reduce_commutative_idempotent(q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .all_ticks()
            .sim_output();
        let marked = keyed
            .clone()
            .reduce_watermark_commutative(
                tick.singleton(q!(1)),
                q!(|digits, n| *digits = *digits * 10 + n),
            )
            .entries()
            .all_ticks()
            .sim_output();
        let marked_idempotent = keyed
            .reduce_watermark_commutative_idempotent(
                tick.singleton(q!(1)),
                q!(|digits, n| *digits = *digits * 10 + n),
            )
            .entries()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([(1, 5), (2, 6), (2, 7)]);
            let seen: Vec<_> = folded.collect_sorted().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect_sorted().await;
            println!("outcome: reduced {seen:?}");
            let seen: Vec<_> = marked.collect_sorted().await;
            println!("outcome: marked {seen:?}");
            let seen: Vec<_> = marked_idempotent.collect_sorted().await;
            println!("outcome: marked_idempotent {seen:?}");
        });
    }
}
