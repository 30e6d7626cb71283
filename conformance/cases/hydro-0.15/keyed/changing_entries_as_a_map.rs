// The versions of one key reach the map in their order.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn the_last_map_has_the_last_count() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
    let counts = pairs.into_keyed().value_counts().into_singleton();
    let seen = counts.snapshot(&tick, nondet!(/** test */));
    let out = seen.map(q!(|all| all.get(&'a').copied())).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([('a', 7), ('a', 8)]);
        let seen: Vec<_> = out.collect().await;
        assert_eq!(seen.last(), Some(&Some(2)));
    });
}
