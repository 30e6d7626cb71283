// A closed broadcast gives consistency, and a tick drops it.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::location::cluster::{CLUSTER_SELF_ID, EventualConsistency, NoConsistency};
    use hydro_lang::prelude::*;

    #[test]
    fn members_agree_until_they_batch() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let workers = flow.cluster::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let items: Stream<u32, Cluster<(), EventualConsistency>> =
            items.broadcast_closed(&workers, TCP.fail_stop().bincode());
        let sizes: Stream<usize, Cluster<(), NoConsistency>> = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            batch.count().into_stream()
        };
        let out = sizes.send(&node, TCP.fail_stop().bincode()).values().sim_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn members_broadcast_to_each_other() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let workers = flow.cluster::<()>();
        let ids = workers.source_iter(q!([CLUSTER_SELF_ID.get_raw_id()]));
        let heard = ids.broadcast_closed(&workers, TCP.fail_stop().bincode()).values();
        let tagged = heard.weaken_consistency().map(q!(move |id| (CLUSTER_SELF_ID.get_raw_id(), id)));
        let out = tagged.send(&node, TCP.fail_stop().bincode()).values().sim_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn udp_keeps_no_order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let far = flow.process::<()>();
        let sent: Stream<u32, _, _, NoOrder> = items.send(&far, UDP.lossy_delayed_forever().bincode());
        let out = sent.assume_ordering::<TotalOrder>(nondet!(/** test */)).sim_output();
        flow.sim().test_safety_only().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
