// One value for all the entries of a keyed singleton that changes.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn key_count() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .fold(q!(|| 0), q!(|sum, n| *sum += n))
            .key_count()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn into_singleton() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .fold(q!(|| 0), q!(|sum, n| *sum += n))
            .into_singleton()
            .snapshot(&tick, nondet!(/** test */))
            .map(q!(|all| all.get(&'a').copied()))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 3)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
