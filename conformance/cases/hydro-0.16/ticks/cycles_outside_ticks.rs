// Outside ticks too, a forward reference may depend on itself only if its items wait on the way.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn synchronous_panics() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (handle, again) = node.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
        let all = items.merge_unordered(again);
        handle.complete(all.clone().filter_map(q!(|n| n.checked_sub(1))));
        let out = all.sim_output();
        flow.sim().exhaustive(async || {
            input.send(2);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn over_the_network() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let peer = flow.process::<u8>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (handle, again) = node.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
        let all = items.merge_unordered(again);
        let there = all.clone().send(&peer, TCP.fail_stop().bincode());
        let less = there.filter_map(q!(|n| n.checked_sub(1)));
        handle.complete(less.send(&node, TCP.fail_stop().bincode()));
        let out = all.sim_output();
        flow.sim().exhaustive(async || {
            input.send(2);
            let seen: Vec<_> = out.collect_sorted().await;
            println!("outcome: {seen:?}");
        });
    }
}
