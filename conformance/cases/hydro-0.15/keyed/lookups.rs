// Looking keys up in a keyed singleton.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn in_a_tick() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (names_in, names) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let table = names.into_keyed().batch(&tick, nondet!(/** test */)).first();
        let value = table.clone().get(tick.singleton(q!(2))).all_ticks().sim_output();
        let present = table
            .clone()
            .get_many_if_present(keyed.clone().entries().map(q!(|(key, n)| (n, key))).into_keyed())
            .entries()
            .all_ticks()
            .sim_output();
        let looked_up = keyed.first().get_from(table).entries().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 1)]);
            names_in.send_many([(2, 'x'), (2, 'y')]);
            let seen: Vec<_> = value.collect().await;
            println!("outcome: value {seen:?}");
            let seen: Vec<_> = present.collect_sorted().await;
            println!("outcome: present {seen:?}");
            let seen: Vec<_> = looked_up.collect_sorted().await;
            println!("outcome: looked_up {seen:?}");
        });
    }
}
