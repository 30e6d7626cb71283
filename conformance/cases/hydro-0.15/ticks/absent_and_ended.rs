// A signal that is absent, and a simulation that has ended.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn a_singleton_passes_only_with_its_signal() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let batch = items.batch(&tick, nondet!(/** test */));
    let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
    let out = batch.count().filter_if_some(even).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn nothing_can_be_sent_after_the_end() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.sim_output();
    flow.sim().exhaustive(async || {
        out.assert_no_more().await;
        input.send(1);
    });
}
