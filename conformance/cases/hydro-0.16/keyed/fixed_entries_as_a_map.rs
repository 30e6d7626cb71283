// Fixed entries join the map as they arrive.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn into_singleton() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .first()
            .into_singleton()
            .snapshot(&tick, nondet!(/** test */))
            .map(q!(|all| (all.len(), all.get(&'b').copied())))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
