// A keyed aggregate of a batch, which meets every order of an unordered group.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn ordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let folded = keyed
            .clone()
            .fold(q!(|| 9), q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let reduced = keyed
            .clone()
            .reduce(q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let counted = keyed.value_counts().entries().sort().collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = folded.collect().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect().await;
            println!("outcome: reduced {seen:?}");
            let seen: Vec<_> = counted.collect().await;
            println!("outcome: counted {seen:?}");
        });
    }

    #[test]
    fn unordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), NoOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let folded = keyed
            .clone()
            .fold(
                q!(|| 0),
                q!(
                    |digits, n| *digits = *digits * 10 + n,
                    commutative = manual_proof!(/** test */)
                ),
            )
            .entries()
            .all_ticks()
            .sim_output();
        let reduced = keyed
            .reduce(q!(
                |digits, n| *digits = *digits * 10 + n,
                commutative = manual_proof!(/** test */)
            ))
            .entries()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many_unordered([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = folded.collect_sorted().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect_sorted().await;
            println!("outcome: reduced {seen:?}");
        });
    }

    #[test]
    fn watermark() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
        let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let mark = marks.batch(&tick, nondet!(/** test */)).last();
        let out = keyed
            .reduce_watermark(mark, q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([(1, 5), (2, 6), (3, 7), (3, 8)]);
            marks_in.send_many([2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }
}
