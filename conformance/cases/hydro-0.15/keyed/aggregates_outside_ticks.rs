// A snapshot sees any version of each key, and never goes back.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn fold_and_map() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .fold(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .map(q!(|n| n + 100))
            .map_with_key(q!(|(key, n)| format!("{}{}", key, n)))
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn value_counts() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .value_counts()
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn in_an_atomic_region() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().atomic(&tick);
        let folded = keyed
            .clone()
            .fold(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n))
            .snapshot_atomic(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        let reduced = keyed
            .reduce(q!(|digits, n| *digits = *digits * 10 + n))
            .map(q!(|n| n + 100))
            .snapshot_atomic(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = folded.collect().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect().await;
            println!("outcome: reduced {seen:?}");
        });
    }
}
