// Joins and lookups by key.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn in_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (others_in, others) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let other = others.into_keyed().batch(&tick, nondet!(/** test */));
        let table = other.clone().first();
        let streams = keyed.clone().join_keyed_stream(other).entries().all_ticks().sim_output();
        let stream_with_singleton = keyed
            .clone()
            .join_keyed_singleton(table.clone())
            .fold(q!(|| Vec::new()), q!(|all, value| all.push(value)))
            .entries()
            .all_ticks()
            .sim_output();
        let singleton_with_stream =
            table.clone().join_keyed_stream(keyed.clone()).entries().all_ticks().sim_output();
        let singletons =
            keyed.first().join_keyed_singleton(table).entries().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            others_in.send_many([('a', 7), ('a', 8)]);
            let seen: Vec<_> = streams.collect_sorted().await;
            println!("outcome: streams {seen:?}");
            let seen: Vec<_> = stream_with_singleton.collect_sorted().await;
            println!("outcome: stream_with_singleton {seen:?}");
            let seen: Vec<_> = singleton_with_stream.collect_sorted().await;
            println!("outcome: singleton_with_stream {seen:?}");
            let seen: Vec<_> = singletons.collect_sorted().await;
            println!("outcome: singletons {seen:?}");
        });
    }

    #[test]
    fn get() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (wanted_in, wanted) = node.sim_input::<char, TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let key = wanted.batch(&tick, nondet!(/** test */)).first();
        let group = keyed.clone().get(key.clone()).collect_vec().all_ticks().sim_output();
        let value = keyed.first().get(key).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            wanted_in.send_many(['a']);
            let seen: Vec<_> = group.collect().await;
            println!("outcome: group {seen:?}");
            let seen: Vec<_> = value.collect().await;
            println!("outcome: value {seen:?}");
        });
    }

    #[test]
    fn lookups() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (names_in, names) = node.sim_input::<(u32, char), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let named = names.into_keyed().batch(&tick, nondet!(/** test */));
        let stream_in_stream =
            keyed.clone().lookup_keyed_stream(named.clone()).entries().all_ticks().sim_output();
        let stream_in_singleton = keyed
            .clone()
            .lookup_keyed_singleton(named.clone().first())
            .entries()
            .all_ticks()
            .sim_output();
        let singleton_in_stream = keyed
            .clone()
            .first()
            .lookup_keyed_stream(named.clone())
            .entries()
            .all_ticks()
            .sim_output();
        let singleton_in_singleton =
            keyed.first().lookup_keyed_singleton(named.first()).entries().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            names_in.send_many([(2, 'x'), (2, 'y')]);
            let seen: Vec<_> = stream_in_stream.collect_sorted().await;
            println!("outcome: stream_in_stream {seen:?}");
            let seen: Vec<_> = stream_in_singleton.collect_sorted().await;
            println!("outcome: stream_in_singleton {seen:?}");
            let seen: Vec<_> = singleton_in_stream.collect_sorted().await;
            println!("outcome: singleton_in_stream {seen:?}");
            let seen: Vec<_> = singleton_in_singleton.collect_sorted().await;
            println!("outcome: singleton_in_singleton {seen:?}");
        });
    }
}
