// A bounded keyed stream outside ticks has one result, where the real simulator stops.
#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn aggregates() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let keyed = node.source_iter(q!([('a', 2u32), ('b', 3), ('a', 1)])).into_keyed();
        let folded = keyed
            .clone()
            .fold(q!(|| 9), q!(|digits, n| *digits = *digits * 10 + n))
            .entries()
            .sim_output();
        let reduced =
            keyed.clone().reduce(q!(|digits, n| *digits = *digits * 10 + n)).entries().sim_output();
        let count = keyed.clone().value_counts().key_count().into_stream().sim_output();
        let value =
            keyed.clone().value_counts().get(node.singleton(q!('a'))).into_stream().sim_output();
        let looked_up = keyed
            .lookup_keyed_singleton(node.source_iter(q!([(2, 'x')])).into_keyed().first())
            .entries()
            .sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = folded.collect_sorted().await;
            println!("outcome: folded {seen:?}");
            let seen: Vec<_> = reduced.collect_sorted().await;
            println!("outcome: reduced {seen:?}");
            let seen: Vec<_> = count.collect().await;
            println!("outcome: count {seen:?}");
            let seen: Vec<_> = value.collect().await;
            println!("outcome: value {seen:?}");
            let seen: Vec<_> = looked_up.collect_sorted().await;
            println!("outcome: looked_up {seen:?}");
        });
    }
}
