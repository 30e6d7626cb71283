// Outside ticks a bounded side is kept for the values that come later.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn joins() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (others_in, others) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed();
        let table = node.source_iter(q!([('a', 5), ('a', 6)])).into_keyed().first();
        let streams = keyed.clone().join_keyed_stream(others.into_keyed()).entries().sim_output();
        let stream_with_singleton =
            keyed.clone().join_keyed_singleton(table.clone()).enumerate().entries().sim_output();
        let singleton_with_stream =
            table.clone().join_keyed_stream(keyed.clone()).enumerate().entries().sim_output();
        let rest = keyed.clone().filter_key_not_in(table.keys()).entries().sim_output();
        let keys = keyed.clone().keys().sim_output();
        let group = keyed.get(node.singleton(q!('a'))).sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            others_in.send_many([('a', 7), ('c', 8)]);
            let seen: Vec<_> = streams.collect_sorted().await;
            println!("outcome: streams {seen:?}");
            let seen: Vec<_> = stream_with_singleton.collect_sorted().await;
            println!("outcome: stream_with_singleton {seen:?}");
            let seen: Vec<_> = singleton_with_stream.collect_sorted().await;
            println!("outcome: singleton_with_stream {seen:?}");
            let seen: Vec<_> = rest.collect_sorted().await;
            println!("outcome: rest {seen:?}");
            let seen: Vec<_> = keys.collect_sorted().await;
            println!("outcome: keys {seen:?}");
            let seen: Vec<_> = group.collect().await;
            println!("outcome: group {seen:?}");
        });
    }
}
